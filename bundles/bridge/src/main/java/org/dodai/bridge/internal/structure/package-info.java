/** The structure type of a pier on piles: its keys, formulas and checks. */
package org.dodai.bridge.internal.structure;
