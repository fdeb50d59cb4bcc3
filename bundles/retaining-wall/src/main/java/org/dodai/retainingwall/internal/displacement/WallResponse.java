package org.dodai.retainingwall.internal.displacement;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.result.Block;
import org.dodai.seismic.Accelerogram;
import org.dodai.seismic.Motions;
import org.dodai.seismic.Suite;

/**
 * One time history of a wall. Its arguments are those of {@link BaseLoads}.
 *
 * @param stands whether the wall passes its static checks of collapse; if not, it has no response
 * @param validated whether it is a gravity wall, the only kind for which the paper's figures are roughly met
 */
record WallResponse(double timeStep, boolean stands, boolean validated) implements Suite.Response {
    static final int GREATEST = 0;
    static final int SLIDING = 1;
    static final int SETTLEMENT = 2;
    static final int TILT = 3;

    @Override
    public Text name() {
        return Text.of("time histories", "時刻歴解析");
    }

    @Override
    public List<Unit> outputs() {
        return List.of(Unit.M, Unit.M, Unit.M, Unit.DEGREE);
    }

    @Override
    public void evaluate(double[] arguments, Accelerogram motion, double factor, double[] outputs) {
        Movement moved = run(arguments, motion, factor, new Movement[0]);
        outputs[GREATEST] = moved.greatest(BaseLoads.height(arguments));
        outputs[SLIDING] = moved.sliding();
        outputs[SETTLEMENT] = moved.settlement();
        outputs[TILT] = Math.toDegrees(moved.tilt());
    }

    Movement run(double[] arguments, Accelerogram motion, double factor, Movement[] trace) {
        return stands ? History.run(BaseLoads.element(arguments), motion, factor, timeStep, trace) : Movement.UNDEFINED;
    }

    @Override
    public List<Block> working(Suite suite, double[] arguments) {
        return List.of(
                Motions.table(suite.motions()),
                new Outcomes(suite, this, arguments).table(),
                new Block.Paragraph(suite.rule()));
    }
}
