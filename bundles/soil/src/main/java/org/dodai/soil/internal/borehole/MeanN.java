package org.dodai.soil.internal.borehole;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.soil.Ground;

/** Means of N over a layer or a range of depths. Each N is limited before the mean is taken. */
public record MeanN(Profile profile, boolean interpolates, UnaryOperator<Expr> limit) {
    /** Keeps a test on the end of a window inside it, whatever the rounding of the end. */
    private static final double ROUNDING = 1e-9;

    private static final int MOST_LISTED = 12;

    /** A part of the layer with no test of its own takes the whole layer's. */
    public Optional<Ground.Mean> of(Profile.Bed bed, double from, double to) {
        if (bed.n().isPresent()) {
            return Optional.of(given(bed));
        }
        DoublePredicate part = inside(bed).and(inside(from, to));
        return ofTests(bed.layer().top(), bed.layer().bottom(), hasTest(part) ? part : inside(bed));
    }

    public Optional<Ground.Mean> between(double from, double to) {
        DoublePredicate range = inside(from, to);
        List<Profile.Bed> beds = profile.beds().stream()
                .filter(bed -> bed.layer().lengthWithin(from, to) > ROUNDING)
                .toList();
        if (!beds.isEmpty()
                && beds.stream().allMatch(bed -> bed.n().isPresent())
                && profile.typed().stream().noneMatch(range::test)) {
            return Optional.of(beds.size() == 1 ? given(beds.get(0)) : byThickness(beds, from, to, Optional.empty()));
        }
        // A layer that is known only by its given N would else drop out, and leave the mean to its neighbour's tests.
        List<Profile.Bed> untested = beds.stream()
                .filter(bed -> bed.n().isPresent() && !hasTest(inside(bed).and(range)))
                .toList();
        return ofTests(from, to, range)
                .map(tests -> untested.isEmpty() ? tests : byThickness(untested, from, to, Optional.of(tests)));
    }

    /** The tests stand for whatever part of the range these layers leave. */
    private Ground.Mean byThickness(List<Profile.Bed> beds, double from, double to, Optional<Ground.Mean> tests) {
        List<Expr> terms = new ArrayList<>();
        double total = 0;
        for (Profile.Bed bed : beds) {
            double weight = millimetres(bed.layer().lengthWithin(from, to));
            terms.add(limit.apply(bed.n().orElseThrow()).times(weight));
            total += weight;
        }
        Text basis = Text.of("weighted by thickness in mm", "層厚（mm）による加重平均");
        if (tests.isEmpty()) {
            return new Ground.Mean(Expr.sum(terms).over(total), basis, List.of());
        }
        terms.add(tests.get().n().times(millimetres(to - from) - total));
        return new Ground.Mean(
                Expr.sum(terms).over(millimetres(to - from)),
                Text.of("given N and {0}, {1}", "指定値と{0} の{1}", tests.get().basis(), basis),
                tests.get().warnings());
    }

    /** Whole numbers as weights keep a mean that is exactly on a formula's threshold there. */
    private static double millimetres(double length) {
        return Math.rint(length * 1e9) / 1e6;
    }

    private Ground.Mean given(Profile.Bed bed) {
        return new Ground.Mean(limit.apply(bed.n().orElseThrow()), Text.of("given", "指定値"), List.of());
    }

    private DoublePredicate inside(Profile.Bed bed) {
        Ground.Layer layer = bed.layer();
        boolean last = layer.number() == profile.beds().size();
        return depth -> depth >= layer.top() && (depth < layer.bottom() || (last && depth == layer.bottom()));
    }

    private static DoublePredicate inside(double from, double to) {
        return depth -> depth >= from - ROUNDING && depth <= to + ROUNDING;
    }

    private boolean hasTest(DoublePredicate inside) {
        return profile.tests().stream().anyMatch(test -> inside.test(test.depth()));
    }

    private Optional<Ground.Mean> ofTests(double from, double to, DoublePredicate inside) {
        List<Text> warnings = new ArrayList<>();
        List<Double> lost = profile.unresolved().stream().filter(inside::test).toList();
        if (!lost.isEmpty()) {
            warnings.add(Text.of(
                    "The tests at {0} m have no N in the log and are left out. To count one, give its n under ground.spt.",
                    "深度 {0} m の試験は柱状図から N 値が求まらないため除きました。考慮するには ground.spt に n を指定してください。", Text.list(lost)));
        }
        List<Expr> found = profile.tests().stream()
                .filter(test -> inside.test(test.depth()))
                .map(Ground.Test::n)
                .toList();
        if (found.isEmpty()) {
            return interpolates ? interpolated(from, to, warnings) : Optional.empty();
        }
        Expr sum = Expr.sum(found.stream().map(limit).toList());
        Text basis = found.size() > MOST_LISTED
                ? Text.of("{0} tests", "試験 {0} 点", found.size())
                : Text.of(
                        "tests: {0}",
                        "試験値 {0}",
                        Text.list(found.stream()
                                .map(n -> Numbers.brief(n.nominal(), 3))
                                .toList()));
        return Optional.of(new Ground.Mean(found.size() == 1 ? sum : sum.over(found.size()), basis, warnings));
    }

    /** Only between two tests: N is never carried beyond the last. */
    private Optional<Ground.Mean> interpolated(double from, double to, List<Text> warnings) {
        double middle = (from + to) / 2;
        List<Ground.Test> tests = profile.tests();
        int below = (int) tests.stream().filter(test -> test.depth() < middle).count();
        if (below == 0 || below == tests.size()) {
            return Optional.empty();
        }
        Ground.Test upper = tests.get(below - 1);
        Ground.Test lower = tests.get(below);
        double share = (middle - upper.depth()) / (lower.depth() - upper.depth());
        warnings.add(Text.of(
                "No test lies between {0} and {1} m, so N is interpolated from those at {2} and {3} m.",
                "深度 {0}～{1} m に試験がないため、{2} m と {3} m の試験から N 値を補間しました。", from, to, upper.depth(), lower.depth()));
        return Optional.of(new Ground.Mean(
                limit.apply(upper.n())
                        .times(1 - share)
                        .plus(limit.apply(lower.n()).times(share)),
                Text.of("interpolated", "補間値"),
                warnings));
    }
}
