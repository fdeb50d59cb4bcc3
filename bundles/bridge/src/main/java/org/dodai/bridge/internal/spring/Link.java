package org.dodai.bridge.internal.spring;

/** A spring and a dashpot side by side, stretched by a sum of the displacements of a node, its parent and its grandparent. */
public final class Link {
    /** A flat branch keeps this share of its stiffness in the matrix, which would else be singular. Forces are not touched. */
    private static final double FLOOR = 1e-6;

    private final Spring spring;
    private final double count;
    private final int node;
    private final int parent;
    private final int grandparent;
    private final double a;
    private final double b;
    private final double c;

    private double support;
    private double viscosity;
    private double viscosityPerTangent;
    private double stretch;
    private double rate;
    private double triedStretch;
    private double assembled;

    Link(Spring spring, double count, int node, int[] parents, double a, double b, double c) {
        this.spring = spring;
        this.count = count;
        this.node = node;
        parent = parents[node];
        grandparent = parents[parent];
        this.a = a;
        this.b = b;
        this.c = c;
    }

    public Spring spring() {
        return spring;
    }

    /** Moves the far end of the spring. The dashpot's stays with the base. */
    public void moveSupport(double displacement) {
        support = displacement;
    }

    public void damp(double coefficient) {
        viscosity = coefficient;
    }

    /** Makes the dashpot this multiple of the tangent stiffness at the start of each step. */
    public void dampByTangent(double multiple) {
        viscosityPerTangent = multiple;
        viscosity = multiple * spring.tangent();
    }

    /** Takes this link's forces off the residual. {@code perStep} is 2 / Δt, or 0 at rest. */
    void resist(double[] u, double perStep, double[] residual) {
        triedStretch = a * u[node] + b * u[parent] + c * u[grandparent];
        double force = count
                * (spring.trial(triedStretch - support) + viscosity * (perStep * (triedStretch - stretch) - rate));
        residual[node] -= a * force;
        residual[parent] -= b * force;
        residual[grandparent] -= c * force;
    }

    /** Brings this link's part of the matrix up to date. */
    void stiffen(TreeMatrix matrix, double perStep) {
        double tangent = spring.tangent();
        double stiffness =
                (tangent == 0 && perStep == 0 ? FLOOR * spring.initialStiffness() : tangent) + viscosity * perStep;
        if (stiffness != assembled) {
            matrix.add(node, a, b, c, count * (stiffness - assembled));
            assembled = stiffness;
        }
    }

    void forgetMatrix() {
        assembled = 0;
    }

    void commit(double perStep) {
        spring.commit();
        rate = perStep * (triedStretch - stretch) - rate;
        stretch = triedStretch;
        if (viscosityPerTangent > 0) {
            viscosity = viscosityPerTangent * spring.tangent();
        }
    }
}
