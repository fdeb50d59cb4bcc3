package org.dodai.pile.internal.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.dodai.api.InputException;
import org.dodai.api.result.Report;
import org.dodai.engine.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which N counts, and that each input is obeyed, refused or reported as idle. Expected values are closed forms. */
class PileInputsTest {
    private static final Case PILE = Piles.of("""
            formula: nodular-bored
            diameter: 0.5
            length: 10
            load: 300
            ground: {layers: [{bottom: 9, soil: clay, n: 4, cu: 30}, {bottom: 30, soil: sand, n: 14}]}
            """);
    private static final Case STIFFENING = PILE.with("ground", """
            {layers: [{bottom: 30, soil: clay}], cu_per_n: 5,
             spt: [{depth: 1, n: 2}, {depth: 5, n: 6}, {depth: 9.8, n: 10}, {depth: 20, n: 40}, {depth: 25, n: 50}]}""");

    @Test
    void frictionRestsOnTheTestsBesideThePile() {
        assertThat(Piles.value(STIFFENING, "layer_1_n")).isEqualTo(6);
        assertThat(Piles.value(STIFFENING.with("head_depth", "2").with("length", "8"), "layer_1_n"))
                .isEqualTo(8);
        Case byStrength = STIFFENING.with("formula", "aij-2019-cast-in-place");
        assertThat(Piles.value(byStrength, "layer_1_cu")).isEqualTo(30);
        assertThat(Piles.value(byStrength, "tip_cu")).isEqualTo(50);
    }

    @Test
    void aPartOfALayerWithNoTestTakesTheWholeLayers() {
        Case pile = PILE.with(
                "ground",
                "{layers: [{bottom: 9, soil: sand, n: 4}, {bottom: 30, soil: sand}], spt: [{depth: 10.2, n: 10}, {depth: 12, n: 20}]}");
        assertThat(Piles.value(pile, "layer_2_n")).isEqualTo(15);
    }

    @Test
    void aGivenNWithNoTestStillCountsInTheTipsWindow() {
        Case pile = PILE.with(
                "ground",
                "{layers: [{bottom: 9, soil: sand}, {bottom: 30, soil: sand, n: 3}], spt: [{depth: 8.5, n: 40}]}");
        assertThat(Piles.value(pile, "tip_n")).isCloseTo((40 + 1.5 * 3) / 2.5, within(1e-12));
    }

    @Test
    void typedTestsServeTheTipAndALayersNItsFriction() {
        Case pile = PILE.with("length", "14").with("ground.spt", "[{depth: 13, n: 18}, {depth: 14, n: 22}]");
        assertThat(Piles.value(pile, "tip_n")).isEqualTo(20);
        assertThat(Piles.value(pile, "layer_2_n")).isEqualTo(14);
    }

    @Test
    void aKhAboveZeroIsSeismic() {
        Case pile = PILE.with("ground.layers.0.liquefaction_factor", "0.5");
        Report report = Piles.ENGINE.run(pile.with("situations", "{still: {kh: 0}, quake: {kh: 0.2, load: 500}}"));
        assertThat(Piles.check(report, "still.bearing", "required")).isEqualTo(3);
        assertThat(Piles.check(report, "quake.bearing", "required")).isEqualTo(1.5);
        assertThat(Piles.value(report, "quake.layer_1_resistance")).isCloseTo(36.26 * 9 * Math.PI / 4, within(1e-9));
        Piles.assertRefused(pile.with("situations.quake", "{kh: 0.2}"), "quake.kh", "no force");
        Piles.assertRefused(pile.with("situations.quake", "{kh: 0.2, loading: storm, load: 500}"), "seismic");
    }

    @Test
    void aMessageNamesTheCause() {
        Piles.assertRefused(
                PILE.with("length", "{dist: normal, mean: 10, sd: 0.1}"),
                "cannot be a distribution",
                "chooses the layers");
        Piles.assertRefused(
                PILE.with("ground.layers.0", "{bottom: 9, soil: clay, cu: 30}"),
                "Give n for layer 1 (clay, 0 to 9 m), or");
        Piles.assertRefused(
                PILE.with("ground.layers.1.soil", "clay").with("group", "{rows: 2, columns: 2, spacing: 2}"),
                "block in clay needs the strength of layer 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"diameter", "length", "head_depth", "tip_diameter", "scour_depth"})
    void aRefusedSizeHasNoEcho(String key) {
        assertThatThrownBy(() -> Piles.ENGINE.run(PILE.with(key, "-500")))
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.errors()).hasSize(1));
    }

    @Test
    void noKeyIsIdleUnseen() {
        assertThat(Piles.warnings(PILE.with("bearing_top", "9"))).contains("bearing_top has no effect");
        assertThat(Piles.warnings(PILE.with("bearing_top", "9").with("formula", "jra-2012-driven")))
                .doesNotContain("no effect");
        assertThat(Piles.warnings(
                        PILE.with("tip_n", "20").with("length", "8").with("formula", "aij-2019-cast-in-place")))
                .contains("tip_n has no effect");
        Piles.assertRefused(
                PILE.with("group", "{rows: 2, columns: 2, spacing: 2, uplift_safety_factor: 3}"), "nothing pulls");
        Piles.assertRefused(
                PILE.with("friction_pile", "true")
                        .with("negative_friction", "{method: neutral-plane, tip_mobilisation: 0.5}"),
                "tip_mobilisation",
                "friction pile");
    }
}
