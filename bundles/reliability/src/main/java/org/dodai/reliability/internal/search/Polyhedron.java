package org.dodai.reliability.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dodai.reliability.internal.math.Vectors;

/** An intersection of half-spaces: a failure mode to first order. */
public record Polyhedron(List<Plane> planes) {
    public static Polyhedron of(Plane plane) {
        return new Polyhedron(List.of(plane));
    }

    public Polyhedron and(Polyhedron other) {
        return new Polyhedron(
                Stream.concat(planes.stream(), other.planes.stream()).distinct().toList());
    }

    public Polyhedron shifted(double[] by) {
        return new Polyhedron(planes.stream()
                .map(plane -> new Plane(plane.beta() + Vectors.dot(plane.alpha(), by), plane.alpha()))
                .toList());
    }

    public boolean holds(double[] u) {
        for (Plane plane : planes) {
            if (plane.depth(u) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns the point nearest to the origin, or nothing if the half-spaces do not meet. */
    public Optional<double[]> nearest() {
        return Projection.of(new double[planes.get(0).alpha().length], planes).map(projection -> projection.point);
    }

    /** Returns a unit vector that leads into every half-space, or into the first if there is none such. */
    public double[] inward() {
        return new Polyhedron(planes.stream()
                        .map(plane -> new Plane(1, plane.alpha()))
                        .toList())
                .nearest()
                .map(Vectors::unit)
                .orElse(planes.get(0).alpha());
    }
}
