package org.dodai.api.probability;

import org.dodai.api.Location;
import org.dodai.api.graph.Variable;

/** Pearson's coefficient between two variables themselves, and where the case gave it. */
public record Correlation(Variable first, Variable second, double pearson, Location location) {}
