package org.dodai.bridge.internal.frame;

/** The ground beside one node of one pile: kN/m, and the most it resists towards +x and towards −x, in kN. */
public record SoilSpring(double stiffness, double forwardLimit, double backwardLimit) {}
