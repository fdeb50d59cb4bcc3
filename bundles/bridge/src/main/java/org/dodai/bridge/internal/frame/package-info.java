/** The plane frame of a pier on piles, in springs and masses: pushover, site response and time history. */
package org.dodai.bridge.internal.frame;
