package org.dodai.reinforcedwall.internal;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.util.List;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.model.Model;
import org.dodai.api.model.StructureType;
import org.dodai.reinforcedwall.LoadModel;
import org.dodai.reinforcedwall.internal.load.CoherentGravity;
import org.dodai.reinforcedwall.internal.load.Coulomb;
import org.dodai.reinforcedwall.internal.load.KStiffness;
import org.dodai.reinforcedwall.internal.load.MultiAnchor;
import org.dodai.reinforcedwall.internal.load.Simplified;
import org.dodai.reinforcedwall.internal.load.SimplifiedStiffness;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** A wall of soil that layers of geosynthetic or steel hold together. */
@Component(service = StructureType.class)
public final class ReinforcedWall implements StructureType {
    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    volatile List<LoadModel> loadModels = List.of();

    /** For a host without OSGi: the wall with this bundle's load models, and any others. */
    public static ReinforcedWall with(LoadModel... others) {
        ReinforcedWall wall = new ReinforcedWall();
        wall.loadModels = Stream.concat(
                        Stream.of(
                                new Coulomb(),
                                new MultiAnchor(),
                                new Simplified(),
                                new CoherentGravity(),
                                new KStiffness(),
                                new SimplifiedStiffness()),
                        Stream.of(others))
                .toList();
        return wall;
    }

    @Override
    public String id() {
        return "reinforced-wall";
    }

    @Override
    public Text title() {
        return Text.of("Reinforced-soil wall", "補強土壁");
    }

    @Override
    public Text description() {
        return Text.of(
                "Internal, external and global stability, by Japanese safety factors or FHWA GEC 11, in drained soil. Forces are per metre of wall, and layers are numbered from the top.",
                "内的安定・外的安定・全体安定を、安全率法または FHWA GEC 11 で照査します（地下水は考慮しません）。力は壁の延長 1 m 当たり、補強材の番号は上からです。");
    }

    @Override
    public List<Input<?>> inputs() {
        List<LoadModel> installed = List.copyOf(loadModels);
        return List.of(
                Wall.HEIGHT,
                Wall.LENGTH,
                Wall.BATTER,
                Wall.EMBEDMENT,
                Wall.SURCHARGE,
                Code.INPUT,
                Loading.pick(installed),
                Loading.compare(installed),
                Soils.FILL,
                Soils.BACKFILL,
                Soils.FOUNDATION,
                Wall.REINFORCEMENT,
                Facing.INPUT,
                Facing.SECONDARY,
                Wall.PULLOUT_BIAS,
                Detailing.ANCHORAGE,
                Zone.RULE,
                Wall.TRANSITION,
                External.HEEL,
                Internal.DETAIL,
                Assembly.SCOPE,
                Global.INPUT,
                Assembly.SITUATIONS);
    }

    @Override
    public Model model(Values inputs) {
        return new Assembly(inputs).model();
    }
}
