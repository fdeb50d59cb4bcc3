package org.dodai.bridge.internal.capacity;

import java.util.ArrayList;
import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Result;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Study;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.reliability.internal.backend.ThreadBackend;

/** Small cases for the tests: one bridge on a coarse mesh, under short motions. */
final class Cases {
    static final Engine ENGINE = Engine.of(List.of(new CapacityDesign(), new ThreadBackend()));
    static final Case SMALL = Case.of("small", """
            dodai: 1
            analyses:
              capacity-design:
                grounds: {sand: {n_value: 16, period: 0.27}}
                heights: [10]
                piles: {cell_length: 2}
                hazard: {measure: pga, unit: gal, annual_rates: true, intensities: [3, 300, 30000], exceedance: [40, 4e-4, 4e-9]}
                record: {synthetic: {motion: level2-type2, ground: I, duration: 15}}
                gamma_I: {target_beta: 1, range: [1, 2], step: 0.25}
                gamma_II: {target_beta: 1, range: [1, 2.5], step: 0.5}
                gamma_III: {target_beta: 2.6, range: [1.2, 3], trials: 2}
                time_step: 0.01
                free_vibration: 0
                samples: 100
                runs: 10
                levels: 8
            """);

    private Cases() {}

    /** Changes options of the small case, given as keys and values in turn. */
    static Case small(String... settings) {
        Case changed = SMALL;
        for (int i = 0; i < settings.length; i += 2) {
            changed = changed.with("analyses.capacity-design." + settings[i], settings[i + 1]);
        }
        return changed;
    }

    /** Reads a case as the analysis does, without running it. */
    static Plan plan(Case input) {
        List<Plan> read = new ArrayList<>();
        Analysis reader = new Analysis() {
            @Override
            public String id() {
                return "capacity-design";
            }

            @Override
            public Text title() {
                return Text.EMPTY;
            }

            @Override
            public List<Input<?>> inputs() {
                return PlanInputs.all();
            }

            @Override
            public boolean needsStructure() {
                return false;
            }

            @Override
            public Task prepare(Study study, Values options) {
                read.add(PlanInputs.read(options));
                return execution -> Result.builder().build(Fields.EMPTY);
            }
        };
        Engine.of(List.of(reader)).run(input);
        return read.get(0);
    }
}
