package org.dodai.pile.internal.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dodai.engine.Case;

class PileProperties {
    private static final List<String> FORMULAS = List.of(
            "nodular-bored", "jra-2017-prebored", "aij-2019-screw", "decourt-quaresma-bored", "aoki-velloso-steel");

    /** Cutting a layer in two changes nothing in the ground. */
    @Property(tries = 40, seed = "7")
    void cuttingALayerChangesNothing(
            @ForAll @IntRange(max = 4) int formula,
            @ForAll @IntRange(min = 61, max = 250) int cut,
            @ForAll @IntRange(min = 20, max = 240) int length,
            @ForAll @IntRange(max = 80) int n) {
        Case pile = pile(formula, length, "{bottom: 30, soil: sand, n: " + n + "}");
        Case split = pile(
                formula,
                length,
                "{bottom: %s, soil: sand, n: %s}, {bottom: 30, soil: sand, n: %s}".formatted(cut / 10.0, n, n));
        assertThat(Piles.value(split, "allowable_load")).isCloseTo(Piles.value(pile, "allowable_load"), within(1e-6));
    }

    @Property(tries = 40, seed = "8")
    void denserSandNeverCarriesLess(
            @ForAll @IntRange(max = 4) int formula,
            @ForAll @IntRange(min = 20, max = 240) int length,
            @ForAll @IntRange(max = 80) int n) {
        double loose =
                Piles.value(pile(formula, length, "{bottom: 30, soil: sand, n: " + n + "}"), "ultimate_resistance");
        assertThat(loose).isPositive();
        assertThat(Piles.value(
                        pile(formula, length, "{bottom: 30, soil: sand, n: " + (n + 3) + "}"), "ultimate_resistance"))
                .isGreaterThanOrEqualTo(loose);
    }

    private static Case pile(int formula, int decimetres, String sand) {
        return Piles.of(
                "formula: %s\ndiameter: 0.5\nlength: %s\nload: 300\nground: {layers: [{bottom: 6, soil: clay, n: 6, cu: 40}, %s]}"
                        .formatted(FORMULAS.get(formula), decimetres / 10.0, sand));
    }
}
