package org.dodai.bridge.internal.spring;

/**
 * Reinforced concrete under cyclic load, after Takeda, Sozen and Nielsen (1970). Each side remembers its peak, at first the
 * cracking point. Unloading softens as that peak grows, and reloading runs from zero force straight to the other side's
 * peak. Unlike the original, an inner loop also aims at the outermost peak.
 */
public final class Takeda extends Spring {
    /** Takeda's own exponent for the loss of unloading stiffness. */
    public static final double EXPONENT = 0.4;

    private final Skeleton skeleton;
    private final double exponent;
    private Memory kept = new Memory();
    private Memory tried = new Memory();

    /** Where the spring is, and what it remembers. Peaks are magnitudes. */
    private static final class Memory {
        double deformation;
        double force;
        /** The sign of the force. */
        int side = 1;

        double peak;
        double otherPeak;
        double reloadingSlope;
        boolean unloading;
        double unloadingSlope;
        double turn;
        double turnForce;

        void copy(Memory other) {
            deformation = other.deformation;
            force = other.force;
            side = other.side;
            peak = other.peak;
            otherPeak = other.otherPeak;
            reloadingSlope = other.reloadingSlope;
            unloading = other.unloading;
            unloadingSlope = other.unloadingSlope;
            turn = other.turn;
            turnForce = other.turnForce;
        }

        double unloaded() {
            return turn - turnForce / unloadingSlope;
        }
    }

    public Takeda(Skeleton skeleton, double exponent) {
        super(skeleton.initialStiffness(), -skeleton.cracking(), skeleton.cracking());
        this.skeleton = skeleton;
        this.exponent = exponent;
        kept.peak = skeleton.cracking();
        kept.otherPeak = skeleton.cracking();
        kept.reloadingSlope = skeleton.initialStiffness();
    }

    @Override
    double follow(double from, double fromForce, double to) {
        Memory now = tried;
        now.copy(kept);
        move(now, from);
        move(now, to);
        double reach = now.side * to;
        if (now.unloading) {
            reversible(now.unloadingSlope, now.turn, now.unloaded());
        } else if (reach < now.peak) {
            oneWay(now.reloadingSlope, now.side, now.side * now.peak);
        } else {
            oneWay(skeleton.slope(reach), now.side, now.side * Math.min(skeleton.nextCorner(reach), Double.MAX_VALUE));
        }
        return now.force;
    }

    @Override
    void keep() {
        Memory spare = kept;
        kept = tried;
        tried = spare;
    }

    private void move(Memory now, double to) {
        if (to == now.deformation) {
            return;
        }
        if (!now.unloading && now.side * (to - now.deformation) < 0) {
            now.unloading = true;
            now.turn = now.deformation;
            now.turnForce = now.force;
            now.unloadingSlope = unloadingSlope(now.peak);
        }
        now.deformation = to;
        if (now.unloading) {
            double unloaded = now.unloaded();
            if (now.side * (to - unloaded) < 0) {
                changeSide(now, unloaded);
            } else if (now.side * (to - now.turn) <= 0) {
                now.force = now.turnForce + now.unloadingSlope * (to - now.turn);
                return;
            }
            now.unloading = false;
        }
        double reach = now.side * to;
        now.peak = Math.max(now.peak, reach);
        now.force = now.side * (skeleton.force(now.peak) - now.reloadingSlope * (now.peak - reach));
    }

    private void changeSide(Memory now, double unloaded) {
        double left = now.peak;
        now.side = -now.side;
        now.peak = now.otherPeak;
        now.otherPeak = left;
        now.reloadingSlope = skeleton.force(now.peak) / (now.peak - now.side * unloaded);
    }

    private double unloadingSlope(double peak) {
        double force = skeleton.force(peak);
        double slope = peak <= skeleton.yielding()
                ? (force + skeleton.crackingForce()) / (peak + skeleton.cracking())
                : (skeleton.yieldForce() + skeleton.crackingForce())
                        / (skeleton.yielding() + skeleton.cracking())
                        * StrictMath.pow(peak / skeleton.yielding(), -exponent);
        return Math.max(slope, force / peak);
    }
}
