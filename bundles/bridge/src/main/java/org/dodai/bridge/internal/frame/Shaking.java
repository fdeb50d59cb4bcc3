package org.dodai.bridge.internal.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.dodai.bridge.internal.spring.Elastic;
import org.dodai.bridge.internal.spring.Link;
import org.dodai.bridge.internal.spring.Newmark;
import org.dodai.bridge.internal.spring.Spring;
import org.dodai.bridge.internal.spring.SpringSystem;
import org.dodai.bridge.internal.spring.Takeda;
import org.dodai.seismic.Accelerogram;

/** One time history of a frame: M ü + C u̇ + f(u − free field) = −M a, where a is the ground's at the pile tips. */
final class Shaking {
    /** The footing's rotation, in radians, beyond which small-displacement theory means nothing. */
    private static final double OVERTURNED = 0.2;

    private final Frame frame;
    private final FrameSystem model;
    private final SpringSystem system;
    private final Spring pier;
    private final double frequency;
    private final double[][] peakMoments;
    private final double[] peakShears;
    private final double[] peakPushes;
    private final double[] peakDuctilities;
    /** The plastic part of each row's axial movement, and the sum of its downward steps. */
    private final double[] slips;

    private final double[] plunges;
    private double deformation;
    private double pierShear;
    private double top;
    private double sway;
    private double rotation;

    Shaking(Frame frame, Dynamics dynamics) {
        this.frame = frame;
        model = new FrameSystem(frame.foundation(), frame.deadLoad(), dynamics.unloadingExponent());
        system = model.system;
        pier = new Takeda(frame.pier(), dynamics.unloadingExponent());
        List<Link> links = new ArrayList<>(model.axial);
        links.add(system.link(pier, 1, model.top, 1, -1, -frame.height()));
        system.addMass(model.top, frame.topMass());
        system.addMass(model.sway, frame.footingMass());
        system.addMass(model.settlement, frame.topMass() + frame.footingMass());
        system.addMass(model.rotation, frame.footingInertia());
        frequency = system.lowestFrequency(model.top);
        for (PileChain chain : model.chains) {
            links.addAll(chain.bendingLinks());
            links.addAll(chain.soilLinks());
        }
        double multiple = 2 * dynamics.dampingRatio() / frequency;
        for (Link link : links) {
            if (dynamics.damping() == Dynamics.Damping.TANGENT_STIFFNESS) {
                link.dampByTangent(multiple);
            } else {
                link.damp(multiple * link.spring().initialStiffness());
            }
        }
        if (dynamics.pDelta()) {
            system.link(new Elastic(-frame.topMass() * Accelerogram.GRAVITY / frame.height()), 1, model.top, 1, -1, 0);
        }
        peakMoments = new double[model.chains.size()][frame.foundation().cells() + 1];
        peakShears = new double[model.chains.size()];
        peakDuctilities = new double[model.chains.size()];
        peakPushes = new double[model.axial.size()];
        slips = new double[model.axial.size()];
        plunges = new double[model.axial.size()];
    }

    double period() {
        return 2 * Math.PI / frequency;
    }

    Response run(FreeField ground, Consumer<Frame.Instant> observer) {
        if (ground.nodes() != frame.foundation().cells() + 1) {
            throw new IllegalArgumentException("The free field was found for other pile nodes");
        }
        if (!model.settle()) {
            Arrays.fill(peakPushes, frame.deadLoad() / frame.foundation().piles());
            return response(Response.Ending.COLLAPSED, 0, 0);
        }
        double[] displacements = new double[ground.nodes()];
        Newmark newmark = new Newmark(system, ground.dt(), step -> excite(ground, step, displacements));
        observe(0, observer);
        for (int step = 1; step <= ground.steps(); step++) {
            double time = step * ground.dt();
            if (!newmark.step()) {
                return response(Response.Ending.NOT_CONVERGED, time, newmark.halvings());
            }
            observe(time, observer);
            if (deformation > frame.collapse() || rotation > OVERTURNED) {
                return response(Response.Ending.COLLAPSED, time, newmark.halvings());
            }
        }
        return response(
                ground.isComplete() ? Response.Ending.FINISHED : Response.Ending.NOT_CONVERGED,
                ground.steps() * ground.dt(),
                newmark.halvings());
    }

    private void excite(FreeField ground, double step, double[] displacements) {
        double acceleration = ground.acceleration(step);
        for (int i = 0; i <= model.top; i++) {
            system.setLoad(i, -system.mass(i) * acceleration);
        }
        system.setLoad(model.sway, -system.mass(model.sway) * acceleration);
        ground.displacements(step, displacements);
        for (int i = 0; i < model.chains.size(); i++) {
            model.chains.get(i).moveGround(displacements);
        }
    }

    private void observe(double time, Consumer<Frame.Instant> observer) {
        Frame.Instant now = new Frame.Instant(
                time,
                system.displacement(model.top),
                system.displacement(model.sway),
                system.displacement(model.rotation),
                pier.deformation(),
                pier.force());
        deformation = peak(deformation, now.deformation());
        pierShear = peak(pierShear, now.shear());
        top = peak(top, now.top());
        sway = peak(sway, now.sway());
        rotation = peak(rotation, now.rotation());
        for (int i = 0; i < peakMoments.length; i++) {
            PileChain chain = model.chains.get(i);
            double[] moments = peakMoments[i];
            double shear = peakShears[i];
            for (int node = 0; node < moments.length; node++) {
                moments[node] = peak(moments[node], chain.moment(node));
                shear = peak(shear, chain.shear(node));
            }
            peakShears[i] = shear;
            peakDuctilities[i] = peak(peakDuctilities[i], chain.ductility());
        }
        for (int i = 0; i < peakPushes.length; i++) {
            Spring head = model.axial.get(i).spring();
            double slip = head.deformation() - head.force() / head.initialStiffness();
            peakPushes[i] = Math.max(peakPushes[i], head.force());
            plunges[i] += Math.max(0, slip - slips[i]);
            slips[i] = slip;
        }
        observer.accept(now);
    }

    private static double peak(double soFar, double value) {
        double size = Math.abs(value);
        return size > soFar ? size : soFar;
    }

    private Response response(Response.Ending ending, double time, int halvings) {
        List<PileForces> rows = new ArrayList<>();
        double bending = Double.POSITIVE_INFINITY;
        double pushing = 0;
        AxialSpring axial = frame.foundation().axial();
        for (int i = 0; i < peakPushes.length; i++) {
            int chain = model.chainOfRow(i);
            PileForces forces = new PileForces(
                    frame.foundation().rows().get(i),
                    peakPushes[i],
                    peakShears[chain],
                    Arrays.stream(peakMoments[chain]).boxed().toList());
            rows.add(forces);
            bending = Math.min(bending, peakDuctilities[chain]);
            // The force stops at the limit, so the plunge tells how far beyond it the demand went.
            pushing = Math.max(pushing, (peakPushes[i] + axial.stiffness() * plunges[i]) / axial.pushLimit());
        }
        double use = Math.max(Math.max(bending, pushing), rotation / Pushover.ROTATION_LIMIT);
        return new Response(ending, time, deformation, pierShear, top, sway, rotation, use, rows, halvings);
    }
}
