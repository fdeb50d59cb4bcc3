package org.dodai.api.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.dodai.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
    private static final Map<String, Variable> NAMES = Map.of("x", Variable.of("x", 3), "荷重", Variable.of("荷重", 2));

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -x^2; -9
            -2^2; -4
            2^3^2; 512
            2^-1; 0.5
            8/4/2; 1
            1 - 2 - 3; -4
            1 + 2*x; 7
            .5e1 * 荷重; 10
            (x > 2) + (x <= 3) + (x == 2) + (x != 2); 3
            if(x < 5, 1, sqrt(-1)); 1
            min(4, x, 7, 5) + max(1, 2, x); 6
            abs(-x) + sqrt(16) + ln(exp(2)) + log10(1000); 12
            sin(pi/6) + cos(0) + tan(atan(2)); 3.5
            """)
    void readsFormulasAsDocumented(String formula, double expected) {
        assertThat(Expr.parse(formula, NAMES).nominal()).isCloseTo(expected, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "if(sqrt(-1) > 0, 1, 1)",
                "min(1, ln(-1))",
                "max(ln(-1), 1)",
                "sqrt(-1)^0",
                "0 * sqrt(-1)",
                "sqrt(-1) != 1"
            })
    void undefinedNeverTurnsIntoANumber(String formula) {
        assertThat(Expr.parse(formula, NAMES).nominal()).isNaN();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            X + y; Choose from
            2 x; character 3
            (x + 1; ends where it needs
            log(x); ln or log10
            sqr(x); Did you mean sqrt
            if(x, 1); takes 3
            1 < x < 5; character 7
            x.getClass(); character 2
            1e999; too large
            """)
    void namesWhatIsWrong(String formula, String message) {
        assertThatThrownBy(() -> Expr.parse(formula, NAMES))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesDepthAndLengthBeyondItsLimits() {
        for (String opening : List.of("(", "-", "x^", "abs(")) {
            assertThatThrownBy(() -> Expr.parse(opening.repeat(5000) + "x", NAMES))
                    .hasMessageContaining("limit of 100");
        }
        assertThatThrownBy(() -> Expr.parse("x+".repeat(30_000) + "x", NAMES)).hasMessageContaining("limit of 50000");
    }

    @Test
    void aLongSumIsNotDeep() {
        PointEvaluator sum = Program.compile(
                        List.of(Expr.parse("x+".repeat(19_999) + "x", NAMES)), List.of(NAMES.get("x")))
                .pointEvaluator();
        assertThat(sum.evaluate(2)).containsExactly(40_000);
        assertThat(sum.gradient(0)).containsExactly(20_000);
    }
}
