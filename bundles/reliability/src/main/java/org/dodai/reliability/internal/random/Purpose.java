package org.dodai.reliability.internal.random;

/** Keeps the random numbers of different stages apart. The order is part of what a seed means: add at the end. */
public enum Purpose {
    CRUDE,
    SEARCH,
    IMPORTANCE,
    SUBSET,
    REPLICATE,
    SYSTEM,
    SCALE,
    EXPLORATION
}
