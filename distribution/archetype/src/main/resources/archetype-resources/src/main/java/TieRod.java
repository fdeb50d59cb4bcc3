package ${package};

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.model.Check;
import org.dodai.api.model.Model;
import org.dodai.api.model.Situation;
import org.dodai.api.model.StructureType;
import org.osgi.service.component.annotations.Component;

/** A round steel bar in tension. Rename it, and put your own inputs and formulas in place of these. */
@Component(service = StructureType.class)
public final class TieRod implements StructureType {
    private static final Range POSITIVE = Range.above(0);

    private static final Input<Variable> DIAMETER = Input.variable("diameter", "d", Unit.M, POSITIVE.to(0.3))
            .label("Diameter", "直径")
            .example(0.04);
    private static final Input<Variable> STRENGTH = Input.variable("yield_strength", "f_y", Unit.KPA, POSITIVE)
            .label("Yield strength", "降伏強度")
            .example("{dist: lognormal, mean: 300000, cov: 0.07}");
    private static final Input<Variable> TENSION = Input.variable("tension", "T", Unit.KN, POSITIVE)
            .label("Tension", "張力")
            .example("{dist: lognormal, mean: 200, cov: 0.2}");

    @Override
    public String id() {
        return "${artifactId}";
    }

    @Override
    public Text title() {
        return Text.of("Tie rod", "タイロッド");
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(DIAMETER, STRENGTH, TENSION);
    }

    @Override
    public Model model(Values inputs) {
        Quantity area = Quantity.named("area", "A", Unit.M2)
                .label("Area of the section", "断面積")
                .is(inputs.get(DIAMETER).squared().times(Math.PI).over(4));
        Quantity capacity = Quantity.named("yield_force", "T_y", Unit.KN)
                .label("Force at yield", "降伏荷重")
                .is(inputs.get(STRENGTH).times(area));
        Check yielding = Check.of("yield", Text.of("Yield", "降伏"), capacity, inputs.get(TENSION));
        return Model.of(Situation.unnamed().check(yielding.requiring(1.7)).build());
    }
}
