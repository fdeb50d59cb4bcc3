/** A single-column pier, after Part V of the 2002 Specifications for Highway Bridges. */
package org.dodai.bridge.internal.pier;
