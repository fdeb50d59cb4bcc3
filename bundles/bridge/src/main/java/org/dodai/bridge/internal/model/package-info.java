/** A bridge as an engineer describes it, and the rules that turn it into a frame. */
package org.dodai.bridge.internal.model;
