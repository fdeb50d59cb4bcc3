package org.dodai.soil.internal.slope;

import java.util.ArrayList;
import java.util.List;
import org.dodai.api.result.Point;

/** A slip circle, with the ends of the arc on which a mass slides towards −x. */
record Circle(double x, double y, double radius, Point exit, Point entry) {
    double levelAt(double place) {
        return y - Math.sqrt(Math.max(0, radius * radius - (place - x) * (place - x)));
    }

    /** Returns each arc of a whole circle's lower half that runs under the ground from one cut to the next. */
    static List<Circle> arcs(double x, double y, double radius, Polyline ground) {
        List<Point> cuts = new ArrayList<>();
        for (int i = 1; i < ground.size(); i++) {
            double dx = ground.x[i] - ground.x[i - 1];
            double dy = ground.y[i] - ground.y[i - 1];
            double length = Math.hypot(dx, dy);
            double along = ((x - ground.x[i - 1]) * dx + (y - ground.y[i - 1]) * dy) / length;
            double across = ((y - ground.y[i - 1]) * dx - (x - ground.x[i - 1]) * dy) / length;
            double half = Math.sqrt(radius * radius - across * across);
            for (double distance : new double[] {along - half, along + half}) {
                Point cut =
                        new Point(ground.x[i - 1] + dx * distance / length, ground.y[i - 1] + dy * distance / length);
                if (distance >= -Strip.TOUCH && distance <= length + Strip.TOUCH && cut.y() <= y + Strip.TOUCH) {
                    cuts.add(cut);
                }
            }
        }
        List<Circle> arcs = new ArrayList<>();
        for (int i = 1; i < cuts.size(); i++) {
            Circle arc = new Circle(x, y, radius, cuts.get(i - 1), cuts.get(i));
            double middle = (arc.exit.x() + arc.entry.x()) / 2;
            if (arc.entry.x() - arc.exit.x() > 100 * Strip.TOUCH && arc.levelAt(middle) < ground.at(middle)) {
                arcs.add(arc);
            }
        }
        return arcs;
    }
}
