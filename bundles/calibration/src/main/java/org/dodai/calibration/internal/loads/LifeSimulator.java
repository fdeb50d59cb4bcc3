package org.dodai.calibration.internal.loads;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dodai.api.AnalysisException;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.graph.BlockEvaluator;
import org.dodai.api.graph.Program;
import org.dodai.api.probability.JointDistribution;

/**
 * Follows the loads from change to change and evaluates the responses in every state. Loads are constant between changes,
 * so there is no time step and no coincidence is missed. It belongs to one thread.
 */
final class LifeSimulator {
    private static final int ROWS = 512;

    /** Changes this close, as a share of the life, are at one instant: 3 × 0.1 is not 0.3 in binary. */
    private static final double SAME_INSTANT = 1e-13;

    private final Plan plan;
    private final LoadHistory[] histories;
    private final BlockEvaluator evaluator;
    private final double[][] states;

    /** By response and load: 1 or -1 where the load varies and its highest or lowest value is the worst, else 0. */
    private final int[][] worstSide;

    private final double[][] atWorst;

    LifeSimulator(Plan plan, Program responses, List<Optional<JointDistribution>> joints) {
        this.plan = plan;
        List<Load> loads = plan.loads();
        histories = IntStream.range(0, loads.size())
                .mapToObj(j -> new LoadHistory(loads.get(j), joints.get(j)))
                .toArray(LoadHistory[]::new);
        evaluator = responses.blockEvaluator(ROWS);
        states = evaluator.arguments();
        worstSide = new int[plan.responses().size()][loads.size()];
        atWorst = new double[worstSide.length][loads.size()];
        for (int r = 0; r < worstSide.length; r++) {
            Response response = plan.responses().get(r);
            for (int j : response.uses()) {
                if (loads.get(j).varies()) {
                    worstSide[r][j] = response.risesWith(j, loads) ? 1 : -1;
                }
            }
        }
    }

    Lives simulate(long block, int count) {
        for (int j = 0; j < histories.length; j++) {
            histories[j].startStream(plan.seed(), block * histories.length + j);
        }
        Lives lives = new Lives(count, worstSide.length, histories.length);
        for (int life = 0; life < count; life++) {
            live(lives, life);
            for (int r = 0; r < worstSide.length; r++) {
                double worst = Double.NEGATIVE_INFINITY;
                for (int j = 0; j < histories.length; j++) {
                    worst = worstSide[r][j] == 0 ? worst : Math.max(worst, atWorst[r][j]);
                }
                lives.turkstra[r][life] = Double.isFinite(worst) ? worst : lives.maximum[r][life];
            }
        }
        return lives;
    }

    private void live(Lives lives, int life) {
        for (int j = 0; j < histories.length; j++) {
            histories[j].startLife();
            lives.highest[j][life] = Double.NEGATIVE_INFINITY;
            lives.lowest[j][life] = Double.POSITIVE_INFINITY;
        }
        for (double[] maximum : lives.maximum) {
            maximum[life] = Double.NEGATIVE_INFINITY;
        }
        double slack = SAME_INSTANT * plan.years();
        int rows = 0;
        while (true) {
            double next = Double.POSITIVE_INFINITY;
            for (int j = 0; j < histories.length; j++) {
                states[j][rows] = histories[j].value();
                if (histories[j].nextChange() < next) {
                    next = histories[j].nextChange();
                }
            }
            boolean over = next >= plan.years() - slack;
            if (++rows == ROWS || over) {
                evaluator.evaluate(rows);
                noteResponses(lives, life, rows);
                noteLoads(lives, life, rows);
                rows = 0;
            }
            if (over) {
                return;
            }
            for (LoadHistory history : histories) {
                if (history.nextChange() <= next + slack) {
                    history.change();
                }
            }
        }
    }

    private void noteResponses(Lives lives, int life, int rows) {
        for (int r = 0; r < worstSide.length; r++) {
            double[] values = evaluator.output(r);
            int peak = 0;
            for (int row = 0; row < rows; row++) {
                if (!Double.isFinite(values[row])) {
                    throw undefined(r, row);
                }
                peak = values[row] > values[peak] ? row : peak;
            }
            if (values[peak] > lives.maximum[r][life]) {
                lives.maximum[r][life] = values[peak];
                for (int j = 0; j < histories.length; j++) {
                    lives.intensity[r][j][life] = states[j][peak];
                }
            }
        }
    }

    private void noteLoads(Lives lives, int life, int rows) {
        for (int j = 0; j < histories.length; j++) {
            double[] values = states[j];
            int top = 0;
            int bottom = 0;
            for (int row = 1; row < rows; row++) {
                top = values[row] > values[top] ? row : top;
                bottom = values[row] < values[bottom] ? row : bottom;
            }
            if (values[top] > lives.highest[j][life]) {
                lives.highest[j][life] = values[top];
                noteWorst(j, 1, top);
            }
            if (values[bottom] < lives.lowest[j][life]) {
                lives.lowest[j][life] = values[bottom];
                noteWorst(j, -1, bottom);
            }
        }
    }

    private void noteWorst(int load, int side, int row) {
        for (int r = 0; r < worstSide.length; r++) {
            if (worstSide[r][load] == side) {
                atWorst[r][load] = evaluator.output(r)[row];
            }
        }
    }

    private AnalysisException undefined(int response, int row) {
        Response undefined = plan.responses().get(response);
        return new AnalysisException(Text.of(
                "The response {0} is undefined at {1}, so it has no maximum. Mend its formula, or cut the intensities with min and max.",
                "応答 {0} は {1} で定義されないため、最大値が求まりません。式を見直すか、min・max で荷重強度を打ち切ってください。",
                undefined.name(),
                Text.list(undefined.uses().stream()
                        .map(j -> plan.loads().get(j).name() + " = " + Numbers.brief(states[j][row], 4))
                        .toList())));
    }
}
