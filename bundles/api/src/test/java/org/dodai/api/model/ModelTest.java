package org.dodai.api.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.PointEvaluator;
import org.dodai.api.graph.Program;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelTest {
    private static final Variable HEIGHT = Variable.of("height", "H", Unit.M, Text.EMPTY, 5);
    private static final Variable WEIGHT = Variable.of("unit_weight", "γ", Unit.KN_PER_M3, Text.EMPTY, 20);

    @Test
    void unitsAreCarriedAndEnforced() {
        Quantity.Definition thrust = Quantity.named("thrust", "P", Unit.KN_PER_M);
        assertThat(thrust.is(WEIGHT.times(HEIGHT.squared()).over(2)).nominal()).isEqualTo(250);
        assertThatThrownBy(() -> thrust.is(WEIGHT.times(HEIGHT))).hasMessageContaining("thrust is declared in kN/m");
        assertThatThrownBy(() -> HEIGHT.plus(WEIGHT)).hasMessageContaining("cannot join m and kN/m³");
        assertThatThrownBy(() -> Expr.sin(HEIGHT)).hasMessageContaining("pure number");
    }

    @Test
    void aCheckRefusesWhatItWouldIgnoreOrMisjudge() {
        Check bare = Check.ofMargin("cover", Text.EMPTY, HEIGHT);
        assertThatThrownBy(() -> bare.requiring(1.5)).hasMessageContaining("cover is a bare limit state");
        assertThatThrownBy(() -> bare.factored(HEIGHT, HEIGHT)).hasMessageContaining("cover is a bare limit state");
        assertThatThrownBy(() -> Check.of("cover", Text.EMPTY, HEIGHT, HEIGHT).factored(HEIGHT, WEIGHT))
                .hasMessageContaining("cannot join m and kN/m³");
    }

    @Test
    void anAngleInDegreesNeedsNoConversion() {
        Variable angle = Variable.of("phi", "φ", Unit.DEGREE, Text.EMPTY, 30);
        PointEvaluator sine =
                Program.compile(List.of(Expr.sin(angle)), List.of(angle)).pointEvaluator();
        assertThat(sine.evaluate(60)[0]).isCloseTo(Math.sqrt(3) / 2, within(1e-15));
        assertThat(sine.gradient(0)[0]).isCloseTo(Math.PI / 360, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({
        "3, 2, 1.5, true",
        "2.9, 2, 1.45, false",
        "0, 2, 0, false",
        "0, 0, NaN, false",
        "3, 0, Infinity, true",
        "3, -1, Infinity, true",
        "3, Infinity, 0, false",
        "Infinity, 2, NaN, false",
        "NaN, 2, NaN, false",
        "3, NaN, NaN, false",
        "-200, -201, NaN, false"
    })
    void aCheckPassesOnlyOnEvidence(double capacity, double demand, double factor, boolean passes) {
        Check check = Check.of("c", Text.EMPTY, Expr.constant(capacity), Expr.constant(demand))
                .requiring(1.5);
        assertThat((Object) check.factor()).isEqualTo(factor);
        assertThat(check.passes()).isEqualTo(passes);
    }

    @Test
    void twoQuantitiesOfOneNameAreRefusedUnlessTheyAreAList() {
        Quantity.Definition depth = Quantity.named("depth", "z", Unit.M);
        Situation.Builder twins = Situation.named("s").step(Text.EMPTY, depth.is(HEIGHT), depth.is(HEIGHT));
        assertThatThrownBy(twins::build).hasMessageContaining("s.depth");
        assertThat(Situation.named("s")
                        .step(Text.EMPTY, depth.at(0).is(HEIGHT), depth.at(1).is(HEIGHT))
                        .build()
                        .quantities())
                .hasSize(2);
    }
}
