package org.dodai.soil.internal.slope;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.dodai.api.result.Point;

/** Which arcs under a chord are admissible, and which of them are worth a first look. */
final class Arcs {
    private static final double FLATTEST = Math.toRadians(0.5);
    private static final int DEPTH_SAMPLES = 16;
    private static final int MOST_LAYER_ENDS = 4;

    /** Keeps an arc clear of what it is drawn against. */
    private static final double CLEARANCE = 1e-6;

    /** The half-angles from the shallowest admissible arc to the deepest. */
    record Span(double least, double most, boolean limitedByDepth, boolean limitedByFloor) {
        double at(double share) {
            return least + share * (most - least);
        }

        double shareOf(double halfAngle) {
            return (halfAngle - least) / (most - least);
        }
    }

    private final Mesh mesh;
    private final double minDepth;
    private final List<Point> bodies = new ArrayList<>();

    Arcs(Mesh mesh, double minDepth) {
        this.mesh = mesh;
        this.minDepth = minDepth;

        mesh.ground.zones().stream()
                .filter(zone -> zone.material().rigid())
                .forEach(zone -> bodies.addAll(zone.line().points()));
    }

    Optional<Span> span(Chord chord, Point exit, Point entry) {
        double least = FLATTEST;
        // One mass slides only if the arc passes under every hollow of the ground, and under every body.
        Polyline ground = mesh.surface;
        for (int i = 1; i + 1 < ground.size(); i++) {
            // The part of a vertical face that lies beyond an end of the arc is not above it.
            if (chord.spans(ground.x[i]) && ground.x[i + 1] > exit.x() && ground.x[i - 1] < entry.x()) {
                least = Math.max(least, chord.through(ground.x[i], ground.y[i]) + CLEARANCE);
            }
        }
        for (Point point : bodies) {
            least = chord.spans(point.x()) ? Math.max(least, chord.through(point.x(), point.y()) + CLEARANCE) : least;
        }
        double deepEnough = minDepth > 0 ? deepEnough(chord, exit, entry) : 0;
        double onFloor = chord.touching(0, mesh.ground.floor(), 0);
        Span span = new Span(
                Math.max(least, deepEnough),
                Math.min(chord.widest(), onFloor),
                deepEnough > least,
                onFloor < chord.widest());
        return span.least() < span.most() ? Optional.of(span) : Optional.empty();
    }

    /** Returns the arcs that graze the bottom of a soil or pass just behind reinforcement, where the factor has narrow valleys. */
    DoubleStream special(Chord chord) {
        DoubleStream.Builder angles = DoubleStream.builder();
        for (Ground.Region layer :
                mesh.ground.layers().subList(1, mesh.ground.layers().size())) {
            Polyline line = layer.line();
            double grazing = Double.POSITIVE_INFINITY;
            for (int i = 1; i < line.size(); i++) {
                double slope = (line.y[i] - line.y[i - 1]) / (line.x[i] - line.x[i - 1]);
                double angle = chord.touching(line.x[i], line.y[i], slope);
                if (angle > 0 && angle < grazing) {
                    Circle circle = chord.circle(angle);
                    double touch = circle.x() + circle.radius() * slope / Math.sqrt(1 + slope * slope);
                    grazing = touch >= line.x[i - 1] && touch <= line.x[i] ? angle : grazing;
                }
            }
            angles.add(grazing - CLEARANCE);
        }
        List<Ground.Tie> ties = mesh.ground.ties();
        int ends = Math.min(ties.size(), MOST_LAYER_ENDS);
        for (int k = 0; k < ends; k++) {
            Ground.Tie tie = ties.get(k * (ties.size() - 1) / Math.max(1, ends - 1));
            double back = Math.max(tie.face(), tie.end());
            if (chord.spans(back)) {
                angles.add(chord.through(back, tie.level()) + 1e-3);
            }
        }
        return angles.build();
    }

    private double deepEnough(Chord chord, Point exit, Point entry) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < DEPTH_SAMPLES; i++) {
            double x = exit.x() + (entry.x() - exit.x()) * i / DEPTH_SAMPLES;
            least = Math.min(least, chord.through(x, mesh.surface.at(x) - minDepth));
        }
        for (int i = 0; i < mesh.surface.size(); i++) {
            if (chord.spans(mesh.surface.x[i])) {
                least = Math.min(least, chord.through(mesh.surface.x[i], mesh.surface.y[i] - minDepth));
            }
        }
        return least;
    }
}
