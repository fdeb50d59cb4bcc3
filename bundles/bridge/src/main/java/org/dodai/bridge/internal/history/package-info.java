/** Time histories of a bridge: the options, the checks and the analysis. */
package org.dodai.bridge.internal.history;
