package org.dodai.bridge.internal.frame;

import java.util.List;
import java.util.Optional;
import org.dodai.api.Text;
import org.dodai.api.input.Choice;

/**
 * A foundation pushed until it yields, under the dead load and k times each weight towards +x.
 *
 * @param curve from the dead load alone to yield
 * @param rows the forces at yield, in the order of the foundation's rows
 */
public record Pushover(Cause cause, List<Step> curve, List<PileForces> rows) {
    /** The sway, in pile diameters, at which the ground is taken to have given way. */
    public static final double SWAY_LIMIT = 0.5;
    /** The rotation, in radians, at which the ground is taken to have given way. */
    public static final double ROTATION_LIMIT = 0.05;

    public static final Pushover UNDEFINED = new Pushover(Cause.UNDEFINED, List.of(), List.of());

    /** What ended the push. */
    public enum Cause implements Choice {
        PILES_YIELD("every row of piles yields", "全ての杭列が降伏"),
        PUSH_LIMIT("a row reaches its push limit", "杭列が押込み支持力の上限に到達"),
        /** Short, strong piles can plough through the ground and never yield. */
        GROUND_GIVES_WAY("the ground gives way before the piles yield", "杭の降伏より先に地盤が破壊"),
        DEAD_LOAD("the piles cannot carry the dead load", "杭が死荷重を支持できない"),
        UNDEFINED("the piles have no yield point or no axial spring", "杭の降伏点または軸方向ばねが定まらない"),
        NOT_CONVERGED("the pushover did not converge", "プッシュオーバー解析が収束しない");

        private final String english;
        private final String japanese;

        Cause(String english, String japanese) {
            this.english = english;
            this.japanese = japanese;
        }

        @Override
        public Text label() {
            return new Text(english, japanese);
        }
    }

    /** A weight, in kN, and its height above the pile heads. */
    public record Weight(double force, double height) {}

    /** The footing's movement under a seismic coefficient. */
    public record Step(double coefficient, double sway, double rotation) {}

    public Pushover {
        curve = List.copyOf(curve);
        rows = List.copyOf(rows);
    }

    /** Pushes a foundation. What stands on it is taken as elastic, so that it cannot cap the load. */
    public static Pushover of(Foundation foundation, List<Weight> weights) {
        return new Jack(foundation, weights).push();
    }

    /** Returns the seismic coefficient at yield: 0 if the dead load is too much, and NaN if there is no answer. */
    public double coefficient() {
        return cause == Cause.NOT_CONVERGED || cause == Cause.UNDEFINED
                ? Double.NaN
                : curve.get(curve.size() - 1).coefficient();
    }

    /** Returns the movement under a coefficient, read off the curve; empty beyond yield. */
    public Optional<Step> at(double coefficient) {
        for (int i = 1; i < curve.size(); i++) {
            Step from = curve.get(i - 1);
            Step to = curve.get(i);
            if (coefficient <= to.coefficient()) {
                double share = (coefficient - from.coefficient()) / (to.coefficient() - from.coefficient());
                return Optional.of(new Step(
                        coefficient,
                        from.sway() + share * (to.sway() - from.sway()),
                        from.rotation() + share * (to.rotation() - from.rotation())));
            }
        }
        return Optional.empty();
    }
}
