package org.dodai.retainingwall.internal;

import static org.dodai.retainingwall.internal.Polygon.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.model.Model;
import org.dodai.api.model.StructureType;
import org.dodai.soil.Names;
import org.dodai.soil.Vertex;
import org.osgi.service.component.annotations.Component;

/** A rigid wall of any section that has a level base. */
@Component(service = StructureType.class)
public final class PolygonWall implements StructureType {
    private static final Input<List<List<Variable>>> VERTICES = Dimensions.points("vertices")
            .label("Corners of the section, each [x, y]", "断面の頂点（各点 [x, y]）")
            .help(
                    "In order, either way round. x runs into the backfill and y upward.",
                    "外周に沿って順に指定します。x は裏込め側、y は上向きが正です。")
            .example("[[0, 0], [3, 0], [3, 1], [2.2, 1], [2.2, 2.5], [1.5, 2.5], [1.5, 4], [0.8, 4]]");

    @Override
    public String id() {
        return "polygon-wall";
    }

    @Override
    public Text title() {
        return Text.of("Retaining wall of any section", "任意形状の擁壁");
    }

    @Override
    public Text description() {
        return Text.of(
                        "Stability of one metre of a rigid wall whose section is a polygon with a level base.",
                        "底面が水平な多角形断面の剛な擁壁の、延長 1 m 当たりの安定を照査します。")
                .then(Wall.CONVENTIONS);
    }

    @Override
    public List<Input<?>> inputs() {
        return Wall.inputs(VERTICES, ThrustFace.INPUT, Dimensions.CONCRETE);
    }

    @Override
    public Model model(Values inputs) {
        List<List<Variable>> typed = inputs.get(VERTICES);
        if (!Dimensions.arePairs(inputs, VERTICES, typed)) {
            return Model.of();
        }
        Outline outline = Outline.of(
                typed.stream().map(pair -> new Vertex(pair.get(0), pair.get(1))).toList());
        Optional<Text> fault = outline.fault();
        fault.ifPresent(reason -> inputs.reject(VERTICES, reason));
        if (fault.isPresent() || outline.isRefused()) {
            return Model.of();
        }
        List<Vertex> corners = fromToe(outline.corners());
        List<Vertex> front = new ArrayList<>(corners.subList(outline.crest() + 1, corners.size()));
        front.addAll(corners.subList(0, 1));
        Body body = Body.of(
                Names.PLAIN,
                corners.subList(outline.heel(), outline.crest() + 1),
                front,
                inputs.get(Dimensions.CONCRETE));
        return new Wall(body, isVirtual(outline, inputs), inputs).model(Optional.empty());
    }

    private static boolean isVirtual(Outline outline, Values inputs) {
        ThrustFace face = inputs.get(ThrustFace.INPUT);
        boolean virtual = face == ThrustFace.VIRTUAL || (face == ThrustFace.AUTO && !outline.hasPlaneBack());
        if (virtual && outline.overhangsHeel()) {
            inputs.reject(
                    face == ThrustFace.AUTO ? VERTICES : ThrustFace.INPUT,
                    Text.of(
                            "the back overhangs the heel, so the vertical through the heel cannot take the earth pressure. An overhanging back"
                                    + " must be one plane, from the heel or from a vertical edge on it.",
                            "背面がかかとより後ろに張り出すため、仮想背面を設定できません。張り出す背面は、かかと（またはその鉛直面の上端）からの一平面にしてください。"));
        } else if (!virtual && !outline.hasPlaneBack()) {
            inputs.reject(
                    ThrustFace.INPUT,
                    Text.of(
                            "the back is not one plane; use virtual or auto.",
                            "背面が一平面ではありません。virtual か auto を指定してください。"));
        }
        return virtual;
    }

    private static List<Vertex> fromToe(List<Vertex> typed) {
        Vertex toe = typed.get(0);
        List<Vertex> corners = new ArrayList<>(List.of(new Vertex(ZERO, ZERO)));
        for (int i = 1; i < typed.size(); i++) {
            corners.add(new Vertex(
                    Quantity.named("corner_x", "x_" + i, Unit.M)
                            .label("Corner from the toe", "つま先から頂点までの距離")
                            .at(i - 1)
                            .is(typed.get(i).x().minus(toe.x())),
                    Quantity.named("corner_y", "y_" + i, Unit.M)
                            .label("Corner above the base", "底面から頂点までの高さ")
                            .at(i - 1)
                            .is(typed.get(i).y().minus(toe.y()))));
        }
        return corners;
    }
}
