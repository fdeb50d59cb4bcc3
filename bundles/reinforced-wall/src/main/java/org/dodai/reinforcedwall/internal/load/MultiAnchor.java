package org.dodai.reinforcedwall.internal.load;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.reinforcedwall.LoadModel;
import org.dodai.reinforcedwall.ReinforcedZone;
import org.osgi.service.component.annotations.Component;

/** Coulomb's pressure with wall friction, as Japanese multi-anchor walls take it. */
@Component(service = LoadModel.class)
public final class MultiAnchor implements LoadModel {
    private static final Input<Variable> FRICTION = Input.variable(
                    "face_friction_ratio", "r_δ", Unit.ONE, Range.from(0).to(1))
            .label("Friction angle on the facing over that of the fill", "壁面摩擦角と盛土材のせん断抵抗角の比")
            .byDefault("0.6667")
            .unconfirmed();

    @Override
    public String id() {
        return "multi-anchor";
    }

    @Override
    public Text title() {
        return Text.of("Coulomb pressure on a multi-anchor wall", "多数アンカー式補強土壁のクーロン土圧");
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(FRICTION);
    }

    @Override
    public Prediction predict(ReinforcedZone wall, Values inputs) {
        return new Limits(this, wall)
                .families(Text.of("anchor plates", "アンカープレート"), ReinforcedZone.Family.ANCHOR_PLATE)
                .around(Coulomb.tieBack(wall, inputs.get(FRICTION).times(wall.frictionAngle())));
    }
}
