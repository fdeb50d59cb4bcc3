package com.example.beam;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.model.Model;
import org.dodai.api.probability.Estimate;
import org.dodai.api.probability.ReliabilityMethod;
import org.dodai.api.probability.ReliabilityProblem;
import org.dodai.api.study.Execution;
import org.dodai.pile.PileFormulas;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** The beam in its next version, and with each of the faults that a plug-in may have. */
public final class Variants {
    private Variants() {}

    /** Takes its id from its name, so that the variants can be installed together. */
    public abstract static class Named extends Beam {
        @Override
        public String id() {
            String name = getClass().getName();
            return name.substring(name.indexOf('$') + 1).toLowerCase(Locale.ROOT);
        }
    }

    public static final class Stronger extends Beam {
        @Override
        protected double strength(double load) {
            return 120;
        }
    }

    /** Loads a class only for a rare sample, and so perhaps after its bundle has gone. */
    public static final class Lazy extends Beam {
        @Override
        protected double strength(double load) {
            return load > 80 ? new Stronger().strength(load) : 100;
        }
    }

    public static final class Sound extends Named {}

    public static final class Twin extends Named {}

    public static final class Usurper extends Beam {
        @Override
        public String id() {
            return "gravity-wall";
        }
    }

    public static final class BadConstructor extends Named {
        public BadConstructor() {
            throw new IllegalStateException("no licence file");
        }
    }

    public static final class BadConstant extends Named {
        private static final double STRENGTH = Double.parseDouble("a hundred".strip());

        @Override
        protected double strength(double load) {
            return STRENGTH;
        }
    }

    public static final class BadId extends Named {
        @Override
        public String id() {
            throw new UnsupportedOperationException("to do");
        }
    }

    public static final class BadInputs extends Named {
        @Override
        public List<Input<?>> inputs() {
            return Stream.concat(super.inputs().stream(), new BadInputs().more().stream())
                    .toList();
        }

        private List<Input<?>> more() {
            return inputs();
        }
    }

    /** Its jar does not import the package that it uses. */
    public static final class BadModel extends Named {
        @Override
        public Model model(Values inputs) {
            org.slf4j.LoggerFactory.getLogger("beam").debug("building");
            return super.model(inputs);
        }
    }

    /** Sound at the nominal load, and so fails inside another bundle's analysis. */
    public static final class BadKernel extends Named {
        @Override
        protected double strength(double load) {
            if (load > 80) {
                throw new AssertionError("singular");
            }
            return 100;
        }
    }

    public static final class BadActivator implements BundleActivator {
        @Override
        public void start(BundleContext context) {
            throw new IllegalStateException("no dongle");
        }

        @Override
        public void stop(BundleContext context) {}
    }

    public static final class BadFormulas implements PileFormulas {
        @Override
        public Map<String, String> definitions() {
            throw new IllegalStateException("no formulas");
        }
    }

    /** Takes the name of a built-in method, which the reliability bundle binds for itself. */
    public static final class SecondForm implements ReliabilityMethod {
        @Override
        public String id() {
            return "form";
        }

        @Override
        public Text title() {
            return Text.plain("FORM again");
        }

        @Override
        public List<Input<?>> inputs() {
            return List.of();
        }

        @Override
        public List<Estimate> estimate(ReliabilityProblem problem, Values options, Execution execution) {
            return List.of();
        }
    }
}
