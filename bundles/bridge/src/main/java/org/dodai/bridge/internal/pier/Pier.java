package org.dodai.bridge.internal.pier;

import org.dodai.bridge.internal.section.Section;

/**
 * A cantilever of one section.
 *
 * @param height from the base to the inertia force of the superstructure
 */
public record Pier(Section section, double height, double superstructureWeight, double pierWeight) {
    public double axialForce() {
        return superstructureWeight + pierWeight;
    }

    /** Returns the weight whose inertia force at the top bends the base as the real ones do. */
    public double equivalentWeight() {
        return superstructureWeight + pierWeight / 2;
    }

    public double hingeLength() {
        double size = section.layout().leastSize();
        return Math.max(0.1 * size, Math.min(0.2 * height - 0.1 * size, 0.5 * size));
    }

    public Pier withSection(Section newSection) {
        return new Pier(newSection, height, superstructureWeight, pierWeight);
    }
}
