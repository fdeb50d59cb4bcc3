package org.dodai.api.result;

/** A point of a plot, or of a drawing in metres with y upward. */
public record Point(double x, double y) {}
