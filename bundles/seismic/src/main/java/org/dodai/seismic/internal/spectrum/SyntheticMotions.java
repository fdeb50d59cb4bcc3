package org.dodai.seismic.internal.spectrum;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.dodai.api.InputException;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.seismic.Accelerogram;

/** Motions that fit a design spectrum. They are no recorded waves, nor the Road Association's standard ones. */
public final class SyntheticMotions {
    private static final double DT = 0.01;
    private static final double LOWEST_HZ = 0.1;
    private static final double HIGHEST_HZ = 20;
    private static final long MOST_SAMPLES_KEPT = 4_000_000;

    /** A sweep or a design reads its case hundreds of times. A motion depends on its key alone, so keeping it changes no result. */
    private static final Map<Object, Accelerogram> RECENT = new LinkedHashMap<>(16, 0.75f, true);

    private record Seeded(DesignSpectrum target, long seed, double duration) {}

    private record Recorded(DesignSpectrum target, Accelerogram.Source source, double dt, DoubleBuffer samples) {}

    private SyntheticMotions() {}

    public static Accelerogram seeded(DesignSpectrum target, long seed, double duration) {
        return kept(
                new Seeded(target, seed, duration),
                () -> fitted(
                        noise(target, seed, duration),
                        DT,
                        target,
                        Text.of("synthetic, seed {0}", "模擬波 シード {0}", seed),
                        Text.of("Synthetic, with random phases.", "乱数位相による模擬地震動。"),
                        List.of()));
    }

    /** Keeps the phases of a record. */
    public static Accelerogram from(Accelerogram record, DesignSpectrum target) {
        Accelerogram.Source source = record.source();
        double duration = record.size() * record.dt();
        if (record.dt() > 0.025 || duration < 10) {
            throw new InputException(Text.of(
                    "{0} lasts {1} s in steps of {2} s. To be fitted from 0.1 to 5 s it needs 10 s or more, in steps of at most 0.025 s.",
                    "{0} は継続時間 {1} s、時間刻み {2} s です。周期 0.1～5 s に適合させるには、10 s 以上で刻み 0.025 s 以下の記録が必要です。",
                    source.name(),
                    duration,
                    record.dt()));
        }
        return kept(
                new Recorded(target, source, record.dt(), DoubleBuffer.wrap(record.toArray())),
                () -> fitted(
                        record.toArray(),
                        record.dt(),
                        target,
                        Text.of("synthetic, from {0}", "模擬波 {0} の位相", source.name()),
                        Text.of("Synthetic, with the phases of a record.", "観測記録の位相による模擬地震動。"),
                        source.cautions()));
    }

    private static Accelerogram fitted(
            double[] start, double dt, DesignSpectrum target, Text name, Text origin, List<Text> inherited) {
        Matching fit = Matching.of(start, dt, target);
        if (!Double.isFinite(fit.greatest / fit.least)) {
            throw new InputException(
                    Text.of("{0} cannot be fitted to the spectrum.", "{0} をスペクトルに適合させることができません。", name));
        }
        Text range = Text.of(
                "Its spectrum is {0} to {1} of the target from 0.1 to 5 s.",
                "周期 0.1～5 s で目標の {0}～{1} 倍。", Numbers.fixed(fit.least, 2), Numbers.fixed(fit.greatest, 2));
        List<Text> cautions = new ArrayList<>(inherited);
        if (fit.least < 0.8 || fit.greatest > 1.3) {
            cautions.add(Text.of("the fit is poor.", "適合度が不十分です。").then(range));
        }
        Text account =
                origin.then(Text.of("Target: {0}.", "目標: {0}。", target.label())).then(range);
        return Accelerogram.of(new Accelerogram.Source(name, account, true, cautions), dt, fit.motion);
    }

    /** Random phases under an envelope that rises for a fifteenth of the duration, holds to a third, and decays. */
    private static double[] noise(DesignSpectrum target, long seed, double duration) {
        int count = (int) Math.round(duration / DT) + 1;
        int size = Matching.padded(count);
        SplitMix64 random = new SplitMix64(seed);
        double[][] transform = new double[2][size];
        for (int k = 1; k < size / 2; k++) {
            double frequency = k / (size * DT);
            if (frequency >= LOWEST_HZ && frequency <= HIGHEST_HZ) {
                double amplitude = target.gal(1 / frequency, Matching.DAMPING) / Math.sqrt(frequency);
                double phase = 2 * Math.PI * random.nextDouble();
                transform[0][k] = amplitude * Math.cos(phase);
                transform[1][k] = amplitude * Math.sin(phase);
            }
        }
        double[] motion = Matching.inverse(transform, count);
        for (int i = 0; i < count; i++) {
            double share = i / (count - 1.0);
            motion[i] *= Math.min(Math.min(1, 225 * share * share), Math.exp(-7.5 * (share - 1.0 / 3)));
        }
        return motion;
    }

    private static Accelerogram kept(Object key, Supplier<Accelerogram> generate) {
        synchronized (RECENT) {
            Accelerogram found = RECENT.get(key);
            if (found != null) {
                return found;
            }
        }
        Accelerogram made = generate.get();
        synchronized (RECENT) {
            RECENT.put(key, made);
            long samples =
                    RECENT.values().stream().mapToLong(Accelerogram::size).sum();
            for (Iterator<Accelerogram> oldest = RECENT.values().iterator();
                    samples > MOST_SAMPLES_KEPT;
                    oldest.remove()) {
                samples -= oldest.next().size();
            }
        }
        return made;
    }
}
