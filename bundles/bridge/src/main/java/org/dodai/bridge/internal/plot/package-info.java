/** Plots of pushovers and time histories. */
package org.dodai.bridge.internal.plot;
