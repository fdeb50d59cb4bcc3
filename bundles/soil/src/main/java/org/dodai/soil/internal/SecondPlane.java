package org.dodai.soil.internal;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.tan;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Kernel;
import org.dodai.api.result.Block;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Table;

/**
 * Finds the second slip plane of the modified Mononobe-Okabe method. The arguments, in degrees, are φ and δ at the peak, φ
 * and δ at the residual strength, the face's angle and the slope. The outputs are a and b of K = a + b·kh, and the plane's
 * angle.
 */
public final class SecondPlane implements Kernel {
    private static final int HALVINGS = 48;

    /** A fill of one strength behind a face, in radians. */
    private record Fill(double phi, double delta, double alpha, double beta) {
        /** The Mononobe-Okabe plane at a seismic angle. */
        double plane(double theta) {
            // The formula is 0/0 where these angles add up to a right one, and smooth on both sides.
            double d = Math.abs(cos(phi + delta + alpha - beta)) < 1e-8 ? delta + 2e-8 : delta;
            double x = phi + d + alpha - beta;
            double root =
                    Math.sqrt(cos(alpha + d + theta) * sin(phi + d) / (cos(alpha - beta) * sin(phi - beta - theta)));
            return beta + Math.atan2(1, (root - sin(x)) / cos(x));
        }

        /** The coefficient on a given plane. */
        double coefficient(double plane, double kh) {
            double weight = cos(plane - alpha) * cos(alpha - beta) / (cos(alpha) * cos(alpha) * sin(plane - beta));
            return weight * (sin(plane - phi) + kh * cos(plane - phi)) / cos(plane - phi - alpha - delta);
        }
    }

    /** The two planes, and the seismic angle at which the second forms. */
    private record Planes(Fill residual, double first, double second, double theta) {}

    @Override
    public Text name() {
        return Text.of("second plane", "2 次すべり面");
    }

    @Override
    public List<Unit> outputs() {
        return List.of(Unit.ONE, Unit.ONE, Unit.DEGREE);
    }

    @Override
    public double step() {
        return 1e-4;
    }

    @Override
    public void evaluate(double[] arguments, double[] outputs) {
        Planes planes = planes(arguments);
        outputs[0] = planes.residual().coefficient(planes.second(), 0);
        outputs[1] = planes.residual().coefficient(planes.second(), 1) - outputs[0];
        outputs[2] = Math.toDegrees(planes.second());
    }

    @Override
    public List<Block> working(double[] arguments) {
        Planes planes = planes(arguments);
        return List.of(new Table(
                Text.of(
                        "Slip planes, and K = a + b·kh on each at the residual strength",
                        "すべり面と残留強度での土圧係数 K = a + b·kh"),
                List.of(
                        Text.of("Plane", "すべり面"),
                        Text.of("Forms at kh", "発生する kh"),
                        Text.plain("ω (°)"),
                        Text.plain("a"),
                        Text.plain("b")),
                List.of(
                        row("1", 0, planes.first(), planes.residual()),
                        row("2", tan(planes.theta()), planes.second(), planes.residual()))));
    }

    private static List<Cell> row(String name, double kh, double plane, Fill residual) {
        double a = residual.coefficient(plane, 0);
        return List.of(
                Cell.of(name),
                Cell.fixed(kh, 3),
                Cell.fixed(Math.toDegrees(plane), 2),
                Cell.fixed(a, 4),
                Cell.fixed(residual.coefficient(plane, 1) - a, 4));
    }

    /** The peak coefficient is convex in kh and starts under the first plane's line, so it overtakes that line once at most. */
    private static Planes planes(double[] degrees) {
        double alpha = Math.toRadians(degrees[4]);
        double beta = Math.toRadians(degrees[5]);
        Fill peak = new Fill(Math.toRadians(degrees[0]), Math.toRadians(degrees[1]), alpha, beta);
        Fill residual = new Fill(Math.toRadians(degrees[2]), Math.toRadians(degrees[3]), alpha, beta);
        double first = peak.plane(0);
        double a = residual.coefficient(first, 0);
        double b = residual.coefficient(first, 1) - a;
        double low = 0;
        double high = Math.min(peak.phi() - beta, Math.PI / 2 - Math.max(0, alpha + peak.delta()));
        boolean overtakes = false;
        for (int i = 0; i < HALVINGS; i++) {
            double theta = (low + high) / 2;
            double kh = tan(theta);
            if (peak.coefficient(peak.plane(theta), kh) > a + b * kh) {
                high = theta;
                overtakes = true;
            } else {
                low = theta;
            }
        }
        double theta = overtakes ? high : Double.NaN;
        return new Planes(residual, first, peak.plane(theta), theta);
    }
}
