package org.dodai.soil.internal.slope;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dodai.api.result.Point;

/**
 * One surface with its factor, in the frame in which its mass slides towards −x.
 *
 * @param mirrored whether that frame is the mirror image of the case's
 * @param found how the search came upon it; empty for a given surface
 */
public record Slip(
        Mesh mesh,
        boolean mirrored,
        double factor,
        Optional<Circle> circle,
        Polyline line,
        Optional<CircleSearch.Candidate> found) {
    private static final int DRAWN_STRETCHES = 48;

    static Slip of(Mesh mesh, boolean mirrored, double factor, Circle circle, Optional<CircleSearch.Candidate> found) {
        double from = Math.atan2(
                circle.exit().x() - circle.x(), circle.y() - circle.exit().y());
        double to = Math.atan2(
                circle.entry().x() - circle.x(), circle.y() - circle.entry().y());
        List<Point> points = new ArrayList<>(List.of(circle.exit()));
        for (int i = 1; i < DRAWN_STRETCHES; i++) {
            double angle = from + (to - from) * i / DRAWN_STRETCHES;
            points.add(new Point(
                    circle.x() + circle.radius() * Math.sin(angle), circle.y() - circle.radius() * Math.cos(angle)));
        }
        points.add(circle.entry());
        return new Slip(mesh, mirrored, factor, Optional.of(circle), Polyline.of(points), found);
    }

    /** Turns an x of this frame into the case's. */
    double outward(double x) {
        return mirrored ? 0 - x : x;
    }

    /** Returns a solver that holds this surface's slices. */
    Solver solved(SlipOptions options) {
        Solver solver = new Solver(mesh, options);
        circle.ifPresentOrElse(solver::factor, () -> solver.factor(line));
        return solver;
    }

    double depth() {
        return IntStream.range(0, line.size())
                .mapToDouble(i -> mesh.surface.at(line.x[i]) - line.y[i])
                .max()
                .orElseThrow();
    }
}
