package org.dodai.bridge.internal.capacity;

import java.util.Locale;
import org.dodai.api.Text;

/** The random variables of a bridge, each a lognormal multiplier on its nominal value. */
enum Uncertainty {
    CONCRETE_STRENGTH("Concrete strength, of pier and piles separately", "コンクリート強度（橋脚と杭で独立）", 1.2, 1.2, 0.15),
    STEEL_YIELD(
            "Yield stress, of each member's bars and hoops separately", "鉄筋の降伏点（部材ごと、軸方向鉄筋と帯鉄筋で独立）", 1.2, 1.2, 0.07),
    SUPERSTRUCTURE_WEIGHT("Weight of the superstructure", "上部構造の重量", 1.05, 1.05, 0.05),
    FLEXURE("Model of flexural strength, of pier and piles separately", "曲げ耐力の算定式（橋脚と杭で独立）", 1, 1.24, 0.11),
    SHEAR("Model of shear capacity, of pier and piles separately", "せん断耐力の算定式（橋脚と杭で独立）", 1, 1.65, 0.15),
    ULTIMATE_DISPLACEMENT("Model of ultimate displacement", "終局変位の算定式", 1, 2, 0.37),
    LATERAL_STIFFNESS("Model of the lateral subgrade reaction", "水平方向地盤反力係数の算定式", 1.39, 1.39, 0.849),
    GROUP_FACTOR("Group factor on the lateral subgrade reaction", "群杭効果による低減率", 1, 1, 0),
    LIMIT_PRESSURE("Limit of the lateral pressure", "水平地盤反力度の上限値", 1, 1, 0.3),
    AXIAL_STIFFNESS("Axial spring of a pile", "杭の軸方向ばね定数", 1, 1, 0.4),
    AXIAL_LIMIT("Push and pull limits of a pile", "杭の押込み・引抜き支持力の上限値", 1, 1, 0.3),
    N_VALUE("N-value, of each layer separately", "N 値（層ごとに独立）", 1, 1, 0.3);

    private final String english;
    private final String japanese;
    private final double bias;
    private final double biasOfTests;
    private final double cov;

    Uncertainty(String english, String japanese, double bias, double biasOfTests, double cov) {
        this.english = english;
        this.japanese = japanese;
        this.bias = bias;
        this.biasOfTests = biasOfTests;
        this.cov = cov;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    Text label() {
        return new Text(english, japanese);
    }

    double bias(Scatter.Preset preset) {
        return preset == Scatter.Preset.TESTS ? biasOfTests : bias;
    }

    double cov() {
        return cov;
    }
}
