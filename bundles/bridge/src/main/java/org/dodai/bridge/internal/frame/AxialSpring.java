package org.dodai.bridge.internal.frame;

/** The spring under the head of one pile: kN/m, and the magnitudes of its limits in kN. */
public record AxialSpring(double stiffness, double pushLimit, double pullLimit) {}
