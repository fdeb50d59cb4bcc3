package org.dodai.reinforcedwall.internal.load;

import java.util.ArrayList;
import java.util.List;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.reinforcedwall.LoadModel;
import org.dodai.reinforcedwall.ReinforcedZone;

/** Collects the ways in which a wall lies outside the range of a load model. */
final class Limits {
    private final LoadModel model;
    private final ReinforcedZone wall;
    private final List<Text> warnings = new ArrayList<>();

    Limits(LoadModel model, ReinforcedZone wall) {
        this.model = model;
        this.wall = wall;
    }

    Limits families(Text meant, ReinforcedZone.Family... families) {
        return outside(
                !List.of(families).contains(wall.family()),
                Text.of("it is meant for {0}, and so is any bias published for it", "対象は{0}で、公表されたバイアスも同様です", meant));
    }

    Limits batterUpTo(double degrees) {
        return outside(
                wall.batter().nominal() > degrees,
                Text.of(
                        "the face leans by {0}°, which is more than {1}°",
                        "壁面の傾き {0}° が {1}° を超えています", Numbers.fixed(wall.batter().nominal(), 1), degrees));
    }

    Limits outside(boolean isOutside, Text why) {
        if (isOutside) {
            warnings.add(Text.of(
                    "The load model {0} is outside its range: {1}.", "荷重モデル {0} の適用範囲外です。{1}。", model.id(), why));
        }
        return this;
    }

    LoadModel.Prediction around(List<Expr> tension) {
        return new LoadModel.Prediction(tension, warnings);
    }
}
