package org.dodai.reliability.internal;

import java.util.ArrayList;
import java.util.List;
import org.dodai.api.probability.Reliability;
import org.dodai.api.probability.ReliabilityMethod;
import org.dodai.reliability.internal.analysis.ReliabilityAnalysis;
import org.dodai.reliability.internal.analysis.ReliabilityService;
import org.dodai.reliability.internal.backend.ThreadBackend;
import org.dodai.reliability.internal.family.BetaFamily;
import org.dodai.reliability.internal.family.ExponentialFamily;
import org.dodai.reliability.internal.family.FrechetFamily;
import org.dodai.reliability.internal.family.GammaFamily;
import org.dodai.reliability.internal.family.GumbelFamily;
import org.dodai.reliability.internal.family.LognormalFamily;
import org.dodai.reliability.internal.family.NormalFamily;
import org.dodai.reliability.internal.family.TriangularFamily;
import org.dodai.reliability.internal.family.UniformFamily;
import org.dodai.reliability.internal.family.WeibullFamily;
import org.dodai.reliability.internal.method.AutoMethod;
import org.dodai.reliability.internal.method.FormMethod;
import org.dodai.reliability.internal.method.FosmMethod;
import org.dodai.reliability.internal.method.ImportanceMethod;
import org.dodai.reliability.internal.method.LatinHypercubeMethod;
import org.dodai.reliability.internal.method.MonteCarloMethod;
import org.dodai.reliability.internal.method.SobolMethod;
import org.dodai.reliability.internal.method.SormMethod;
import org.dodai.reliability.internal.method.SubsetMethod;

/** This bundle's components, for tests and benchmarks that run without OSGi. */
public final class Components {
    private Components() {}

    public static Reliability reliability() {
        return with().stream()
                .filter(Reliability.class::isInstance)
                .map(Reliability.class::cast)
                .findFirst()
                .orElseThrow();
    }

    /** Returns them all, followed by the others given. */
    public static List<Object> with(Object... others) {
        List<ReliabilityMethod> methods = List.of(
                new AutoMethod(),
                new FormMethod(),
                new SormMethod(),
                new FosmMethod(),
                new MonteCarloMethod(),
                new ImportanceMethod(),
                new SubsetMethod(),
                new LatinHypercubeMethod(),
                new SobolMethod());
        Reliability reliability = ReliabilityService.of(methods);
        List<Object> all = new ArrayList<>(methods);
        all.addAll(List.of(
                new NormalFamily(),
                new LognormalFamily(),
                new GumbelFamily(),
                new UniformFamily(),
                new WeibullFamily(),
                new FrechetFamily(),
                new GammaFamily(),
                new BetaFamily(),
                new ExponentialFamily(),
                new TriangularFamily(),
                new ThreadBackend(),
                reliability,
                new ReliabilityAnalysis(reliability)));
        all.addAll(List.of(others));
        return all;
    }
}
