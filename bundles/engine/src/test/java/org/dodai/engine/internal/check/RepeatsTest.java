package org.dodai.engine.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.api.model.Check;
import org.dodai.api.model.Situation;
import org.dodai.api.result.Block;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Table;
import org.junit.jupiter.api.Test;

class RepeatsTest {
    private static final double[] LOADS = {10, 20, 50, 30, 25, 5};

    @Test
    void likeLayersAreWorkedForTheFirstAndTheWeakestAndTabulatedForAll() {
        List<Block> sheet = sheet(LOADS, load -> load.times(2));
        assertThat(worked(sheet)).containsExactly("T_1", "T_3", "F_s");
        List<Table> tables = leaves(sheet, Table.class);
        assertThat(figures(tables.get(0).rows().get(0).stream())).containsExactly(20.0, 40.0, 100.0, 60.0, 50.0, 10.0);
        Table checks = tables.get(tables.size() - 1);
        assertThat(figures(checks.rows().stream().map(row -> row.get(3))))
                .containsExactly(2.75, 1.375, 0.55, 55 / 60.0, 1.1, 5.5);
        assertThat(checks.rows().stream().map(row -> row.get(5)))
                .containsExactlyElementsOf(Stream.of(true, true, false, false, true, true)
                        .map(Cell.Verdict::new)
                        .toList());
    }

    @Test
    void aLayerThatTakesAnotherBranchIsWorkedToo() {
        List<Block> sheet = sheet(LOADS, load -> Expr.parse("if(w < 8, 16, 2 * w)", Map.of("w", load)));
        assertThat(worked(sheet)).containsExactly("T_1", "T_3", "T_6", "F_s");
    }

    @Test
    void aFewLayersAreAllWorked() {
        assertThat(worked(sheet(new double[] {1, 2, 3}, load -> load.times(2))))
                .containsExactly("T_1", "T_2", "T_3", "F_s", "F_s", "F_s");
    }

    private static List<Block> sheet(double[] loads, Function<Variable, Expr> formula) {
        Situation.Builder situation = Situation.named("static");
        Variable strength = Variable.of("strength", 55);
        for (int i = 0; i < loads.length; i++) {
            Quantity tension = Quantity.named("tension", "T_" + (i + 1), Unit.ONE)
                    .at(i)
                    .is(formula.apply(Variable.of("layers." + i + ".load", loads[i])));
            situation
                    .step(Text.plain("Layer " + (i + 1)), tension)
                    .check(Check.of("rupture_" + (i + 1), Text.plain("Rupture"), strength, tension));
        }
        return new Calculation().of(situation.build());
    }

    private static List<String> worked(List<Block> sheet) {
        return leaves(sheet, Block.Working.class).stream()
                .map(line -> line.quantity().symbol())
                .toList();
    }

    private static List<Double> figures(Stream<Cell> cells) {
        return cells.filter(Cell.Figure.class::isInstance)
                .map(cell -> ((Cell.Figure) cell).value())
                .toList();
    }

    private static <T> List<T> leaves(List<Block> blocks, Class<T> kind) {
        return blocks.stream()
                .flatMap(block -> block instanceof Block.Section section
                        ? leaves(section.blocks(), kind).stream()
                        : Stream.of(block).filter(kind::isInstance).map(kind::cast))
                .toList();
    }
}
