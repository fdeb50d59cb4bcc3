package org.dodai.bridge.internal.capacity;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.dodai.bridge.internal.frame.Dynamics;
import org.dodai.bridge.internal.frame.FreeField;
import org.dodai.bridge.internal.frame.Pushover;
import org.dodai.bridge.internal.frame.Response;
import org.dodai.bridge.internal.model.BridgeModel;
import org.dodai.bridge.internal.model.FoundationFactors;
import org.dodai.bridge.internal.pier.ModelFactors;
import org.dodai.bridge.internal.pier.PierCapacity;

/** Sizes one bridge at nominal values, so that each check is met exactly wherever the bounds allow. */
final class Designer {
    private static final double ACCURACY = 1e-3;

    /** Each trial pier costs several time histories, and their peaks are rough at a finer scale. */
    private static final double RESPONSE_ACCURACY = 0.01;

    private static final FoundationFactors NO_PUSH_LIMIT = new FoundationFactors(1, 1, 1, 1, 1, 100, 1);

    private final Project project;
    private final Practice practice;

    Designer(Project project) {
        this.project = project;
        practice = project.practice();
    }

    /** Finds the least pier whose bridge meets γIII. Its diameter and steel ratio grow together between their bounds. */
    Design design(Factors factors, Shocks shocks) {
        List<FreeField> fields = shocks.designFields(project);
        Map<Double, Design> tried = new HashMap<>();
        DoubleFunction<Design> trial = share -> tried.computeIfAbsent(share, unknown -> {
            Design design = around(pier(unknown), factors);
            return design.withResponse(response(design.sizes(), fields, shocks.dynamics()));
        });
        return trial.apply(Search.least(
                share -> trial.apply(share).displacementRatio(), factors.displacement(), 4, RESPONSE_ACCURACY));
    }

    /** Sizes the hoops and the foundation for a pier of given diameter and main steel. */
    Design around(Sizes.Member column, Factors factors) {
        Practice.Piles piles = practice.piles();

        Sizes.Member pile = new Sizes.Member(
                piles.diameter(), piles.steel().most(), practice.hoops().at(0.5));
        Sizes least = new Sizes(
                withHoops(column, factors.shear()), pile, piles.perRow().least());
        // Hoops change the piles' bending a little, so the foundation is sized again with those that it needs.
        Sizes first = withPileHoops(withFoundation(least, factors.foundation()), factors.shear());
        return assess(withPileHoops(withFoundation(first, factors.foundation()), factors.shear()));
    }

    /** Sizes only the hoops of pier and piles anew. */
    Design rehooped(Sizes sizes, double factor) {
        Sizes once = withPileHoops(sizes.withPier(withHoops(sizes.pier(), factor)), factor);
        return assess(withPileHoops(once, factor));
    }

    private Sizes.Member pier(double share) {
        Practice.Piers piers = practice.piers();
        return new Sizes.Member(
                piers.diameter().at(share),
                piers.steel().at(share),
                practice.hoops().least());
    }

    private Sizes.Member withHoops(Sizes.Member column, double factor) {
        DoubleFunction<Sizes.Member> trial =
                share -> column.withHoops(practice.hoops().at(share));
        return trial.apply(Search.least(
                share -> shearRatio(PierCapacity.of(project.pier(trial.apply(share)), practice.motion())),
                factor,
                1,
                ACCURACY));
    }

    /**
     * Steel cannot raise the push limit. So the fewest piles that could serve get the steel that their bending needs, and
     * their number is then trimmed to it. Between the bounds, bending and pushing both end at the factor.
     */
    private Sizes withFoundation(Sizes start, double factor) {
        Bounds steel = practice.piles().steel();
        Sizes fewest = withPiles(start.withPile(start.pile().withSteel(steel.most())), factor);
        DoubleFunction<Sizes> trial = share -> fewest.withPile(fewest.pile().withSteel(steel.at(share)));
        double needed = Search.least(share -> foundationRatio(trial.apply(share), NO_PUSH_LIMIT), factor, 1, ACCURACY);
        return withPiles(trial.apply(needed), factor);
    }

    private Sizes withPiles(Sizes sizes, double factor) {
        DoubleFunction<Sizes> trial =
                share -> sizes.withPerRow(practice.piles().perRow().at(share));
        return trial.apply(Search.least(
                share -> foundationRatio(trial.apply(share), FoundationFactors.NONE), factor, 1, ACCURACY));
    }

    private Sizes withPileHoops(Sizes sizes, double factor) {
        Pushover pushover = model(sizes).pushover();
        DoubleFunction<Sizes> trial =
                share -> sizes.withPile(sizes.pile().withHoops(practice.hoops().at(share)));
        return trial.apply(Search.least(
                share -> 1 / model(trial.apply(share)).pileShear(pushover).use(), factor, 1, ACCURACY));
    }

    private Design assess(Sizes sizes) {
        BridgeModel model = model(sizes);
        Pushover pushover = model.pushover();
        return new Design(
                sizes,
                shearRatio(model.pier()),
                1 / model.pileShear(pushover).use(),
                model.pierCoefficient(),
                pushover.coefficient(),
                model.pier().ultimateDisplacement(),
                Double.NaN);
    }

    private double response(Sizes sizes, List<FreeField> fields, Dynamics dynamics) {
        BridgeModel model = model(sizes);
        double sum = 0;
        for (FreeField field : fields) {
            Response response = model.history(field, dynamics);
            if (response.ending() != Response.Ending.FINISHED) {
                return Double.NaN;
            }
            sum += response.deformation();
        }
        return sum / fields.size();
    }

    private double foundationRatio(Sizes sizes, FoundationFactors factors) {
        BridgeModel model = BridgeModel.of(project.bridge(sizes).withFactors(ModelFactors.NONE, factors));
        return model.pushover().coefficient() / model.pierCoefficient();
    }

    private BridgeModel model(Sizes sizes) {
        return BridgeModel.of(project.bridge(sizes));
    }

    private static double shearRatio(PierCapacity pier) {
        return pier.shearCapacity() / pier.strength();
    }
}
