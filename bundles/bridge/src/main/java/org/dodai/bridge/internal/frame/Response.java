package org.dodai.bridge.internal.frame;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.input.Choice;

/**
 * The peaks of a time history, as far as it ran. Forces are those of the springs, without the viscous ones.
 *
 * @param time at which the run ended
 * @param deformation of the pier alone, without the footing's sway and rotation
 * @param top the displacement of the top mass from the ground at the pile tips
 * @param foundationUse above 1 if the foundation yielded: the largest of the least-bent row's curvature over that at yield, the
 *     push over its limit, and the rotation over that at which the ground gives way
 * @param rows peak forces, in the order of the foundation's rows
 */
public record Response(
        Ending ending,
        double time,
        double deformation,
        double pierShear,
        double top,
        double sway,
        double rotation,
        double foundationUse,
        List<PileForces> rows,
        int halvings) {
    public static final Response UNDEFINED = new Response(
            Ending.UNDEFINED, 0, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, List.of(), 0);

    /** How a run ended. Only one that finished shows that the bridge stands. */
    public enum Ending implements Choice {
        FINISHED("finished", "完了"),
        COLLAPSED("collapsed", "崩壊"),
        UNDEFINED("a member has no yield point", "部材の降伏点が定まらない"),
        NOT_CONVERGED("did not converge", "収束せず");

        private final String english;
        private final String japanese;

        Ending(String english, String japanese) {
            this.english = english;
            this.japanese = japanese;
        }

        @Override
        public Text label() {
            return new Text(english, japanese);
        }
    }

    public Response {
        rows = List.copyOf(rows);
    }

    public boolean foundationYielded() {
        return !(foundationUse < 1);
    }
}
