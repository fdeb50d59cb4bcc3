package org.dodai.api.probability;

/** A range that holds a probability: with 95% confidence from a simulation, or as bounds. */
public record Interval(double low, double high) {}
