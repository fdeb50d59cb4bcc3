package org.dodai.bridge.internal.section;

/**
 * A reinforced-concrete section. Its bars do not displace concrete.
 *
 * @param steelArea of all the main bars together, in m²
 */
public record Section(Layout layout, double steelArea, Hoops hoops, Materials materials) {
    public Section withSteelArea(double area) {
        return new Section(layout, area, hoops, materials);
    }

    public Section withHoops(Hoops newHoops) {
        return new Section(layout, steelArea, newHoops, materials);
    }

    public Section withMaterials(Materials newMaterials) {
        return new Section(layout, steelArea, hoops, newMaterials);
    }

    public double steelRatio() {
        return steelArea / layout.area();
    }

    public double transformedArea() {
        return layout.area() + modularRatio() * steelArea;
    }

    public double transformedInertia() {
        return layout.inertia() + modularRatio() * steelArea * layout.barGyration();
    }

    /** Returns the bending stiffness before cracking, in kN·m². */
    public double stiffness() {
        return materials.concreteModulus() * Materials.KPA_PER_MPA * transformedInertia();
    }

    private double modularRatio() {
        return Materials.STEEL_MODULUS / materials.concreteModulus();
    }
}
