package org.dodai.retainingwall.internal;

import static org.dodai.api.Unit.DEGREE;
import static org.dodai.api.Unit.KN_PER_M;
import static org.dodai.api.Unit.M;
import static org.dodai.api.Unit.M2;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.soil.Names;
import org.dodai.soil.Vertex;

/**
 * The concrete of a wall, or of its stem alone, one metre long. The origin is the toe, x runs into the backfill and y upward.
 *
 * @param back the corners from the heel up to the crest
 * @param front the other corners, down to the toe
 * @param backAngle of the back's highest edge, from the vertical; positive where the fill rests on it
 */
record Body(
        List<Vertex> back,
        List<Vertex> front,
        Expr unitWeight,
        Expr weight,
        Expr centroidX,
        Expr centroidY,
        Expr backAngle) {
    /** Lets a wall pass although its widths do not add up exactly in binary. */
    static final double ROUNDING = 1e-9;

    /** The closed forms of a section, which {@link #of} names. */
    record Measures(Expr area, UnaryOperator<Expr> centroidX, UnaryOperator<Expr> centroidY, Expr backBatter) {}

    static Polygon.Name section(Names names) {
        return new Polygon.Name(names, "section", "", Text.of("Section", "躯体断面"));
    }

    /** A section measured by its corners. */
    static Body of(Names names, List<Vertex> back, List<Vertex> front, Expr unitWeight) {
        Polygon outline = outline(back, front);
        Vertex foot = back.get(back.size() - 2);
        Vertex crest = back.get(back.size() - 1);
        Expr batter = foot.x().minus(crest.x()).over(crest.y().minus(foot.y()));
        return of(
                names,
                back,
                front,
                unitWeight,
                new Measures(
                        outline.area(),
                        outline.momentX(section(names))::over,
                        outline.momentY(section(names))::over,
                        batter));
    }

    static Body of(Names names, List<Vertex> back, List<Vertex> front, Expr unitWeight, Measures measures) {
        Expr area =
                names.of("area", "A", M2).label("Area of the section", "断面積").is(measures.area());
        return new Body(
                back,
                front,
                unitWeight,
                names.of("weight", "W", KN_PER_M)
                        .label("Weight of the concrete", "躯体の自重")
                        .is(unitWeight.times(area)),
                names.of("centroid_x", "x_G", M)
                        .label("Centroid from the toe", "つま先から重心までの距離")
                        .is(measures.centroidX().apply(area)),
                names.of("centroid_y", "y_G", M)
                        .label("Centroid above the base", "底面から重心までの高さ")
                        .is(measures.centroidY().apply(area)),
                names.of("back_angle", "α", DEGREE)
                        .label("Angle of the back from the vertical", "壁背面が鉛直面となす角")
                        .is(Expr.atanDegrees(measures.backBatter())));
    }

    Expr height() {
        return crest().y();
    }

    Expr baseWidth() {
        return back.get(0).x();
    }

    /** Returns the top of the back. */
    Vertex crest() {
        return back.get(back.size() - 1);
    }

    /** Returns the lower end of the back's highest edge. */
    Vertex backFoot() {
        return back.get(back.size() - 2);
    }

    /** Returns the x, at a level, of the line of the back's highest edge. */
    Expr backAt(Expr level) {
        return level.equals(height())
                ? crest().x()
                : crest().x().plus(height().minus(level).times(Expr.tan(backAngle)));
    }

    Polygon outline() {
        return outline(back, front);
    }

    /** Returns the region between the back and the vertical through the heel. It is negative under an overhang. */
    Polygon overBack() {
        List<Vertex> corners = new ArrayList<>(back);
        corners.add(new Vertex(baseWidth(), height()));
        Collections.reverse(corners);
        return new Polygon(corners);
    }

    /** Returns the region between the front and the vertical through the toe. */
    Polygon overFront() {
        List<Vertex> corners = new ArrayList<>(List.of(new Vertex(Polygon.ZERO, height()), crest()));
        corners.addAll(front);
        Collections.reverse(corners);
        return new Polygon(corners);
    }

    private static Polygon outline(List<Vertex> back, List<Vertex> front) {
        return new Polygon(Stream.concat(back.stream(), front.stream()).toList());
    }
}
