package com.example.beam;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Kernel;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.model.Check;
import org.dodai.api.model.Model;
import org.dodai.api.model.Situation;
import org.dodai.api.model.StructureType;

/** A third party's structure type: a load against a strength of 100 kN that a kernel finds. */
public class Beam implements StructureType {
    private static final Input<Variable> LOAD = Input.variable("load", "P", Unit.KN, Range.from(0))
            .label("Load", "荷重")
            .example(50);

    @Override
    public String id() {
        return "beam";
    }

    @Override
    public Text title() {
        return Text.of("Beam", "はり");
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(LOAD);
    }

    @Override
    public Model model(Values inputs) {
        Kernel kernel = new Kernel() {
            @Override
            public Text name() {
                return Text.plain("strength");
            }

            @Override
            public List<Unit> outputs() {
                return List.of(Unit.KN);
            }

            @Override
            public void evaluate(double[] arguments, double[] outputs) {
                outputs[0] = strength(arguments[0]);
            }
        };
        Variable load = inputs.get(LOAD);
        return Model.of(Situation.named("static")
                .check(Check.of(
                        "bending",
                        Text.of("Bending", "曲げ"),
                        kernel.call(List.of(load)).get(0),
                        load))
                .build());
    }

    protected double strength(double load) {
        return 100;
    }
}
