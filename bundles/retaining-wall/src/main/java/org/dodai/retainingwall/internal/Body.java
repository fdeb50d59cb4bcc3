package org.dodai.retainingwall.internal;

import java.util.List;
import org.dodai.api.graph.Expr;
import org.dodai.api.result.Point;

/**
 * A wall as a rigid body, one metre long. The origin is the toe, x runs into the backfill and y upward.
 *
 * @param backAngle of the face that takes the thrust, from the vertical; positive where the fill rests on it
 * @param thrustArm the x at which that face is a third of the way up
 * @param outline the section at nominal values, anticlockwise from the toe, with the heel second and the back's top third
 */
record Body(
        Expr height,
        Expr baseWidth,
        Expr weight,
        Expr centroidX,
        Expr centroidY,
        Expr backAngle,
        Expr thrustArm,
        List<Point> outline) {}
