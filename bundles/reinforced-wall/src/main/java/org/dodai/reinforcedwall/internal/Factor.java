package org.dodai.reinforcedwall.internal;

import java.util.Arrays;
import org.dodai.api.Unit;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;

/** Every factor that a code gives and a situation can override. */
enum Factor {
    REQUIRED_RUPTURE(Group.REQUIRED, "rupture", "Required factor on rupture", "破断の所要安全率"),
    REQUIRED_PULLOUT(Group.REQUIRED, "pullout", "Required factor on pullout", "引抜きの所要安全率"),
    REQUIRED_CONNECTION(Group.REQUIRED, "connection", "Required factor on the connection", "連結部の所要安全率"),
    REQUIRED_STRAIN(Group.REQUIRED, "strain", "Required factor on strain", "ひずみの所要安全率"),
    REQUIRED_SLIDING(Group.REQUIRED, "sliding", "Required factor on sliding", "滑動の所要安全率"),
    REQUIRED_ECCENTRICITY(Group.REQUIRED, "eccentricity", "Required factor on eccentricity", "偏心量の所要安全率"),
    REQUIRED_BEARING(Group.REQUIRED, "bearing", "Required factor on the allowable pressure", "許容支持力度の所要安全率"),
    REQUIRED_BEARING_CAPACITY(Group.REQUIRED, "bearing_capacity", "Required factor on bearing capacity", "極限支持力の所要安全率"),
    REQUIRED_GLOBAL(Group.REQUIRED, "global", "Required factor on global stability", "全体安定の所要安全率"),
    TENSION(Group.LOAD, "tension", "Load factor on the static tension", "常時張力の荷重係数"),
    SOIL_MIN(Group.LOAD, "soil_min", "Least load factor on the soil's weight", "土の重量の荷重係数（最小）"),
    SOIL_MAX(Group.LOAD, "soil_max", "Greatest load factor on the soil's weight", "土の重量の荷重係数（最大）"),
    THRUST(Group.LOAD, "thrust", "Load factor on the soil's thrust", "土圧の荷重係数"),
    TRAFFIC(Group.LOAD, "traffic", "Load factor on traffic, for external stability", "活荷重の荷重係数（外的安定）"),
    RUPTURE(Group.RESISTANCE, "rupture", "Resistance factor on rupture", "破断の耐力係数"),
    PULLOUT(Group.RESISTANCE, "pullout", "Resistance factor on pullout", "引抜きの耐力係数"),
    CONNECTION(Group.RESISTANCE, "connection", "Resistance factor on the connection", "連結部の耐力係数"),
    SLIDING(Group.RESISTANCE, "sliding", "Resistance factor on sliding", "滑動の耐力係数"),
    BEARING(Group.RESISTANCE, "bearing_capacity", "Resistance factor on bearing capacity", "極限支持力の耐力係数");

    /** The key of a situation under which a factor stands. */
    enum Group {
        REQUIRED("required", "Required safety factors", "所要安全率"),
        LOAD("load_factors", "Load factors", "荷重係数"),
        RESISTANCE("resistance_factors", "Resistance factors", "耐力係数");

        private final String key;
        private final String english;
        private final String japanese;

        Group(String key, String english, String japanese) {
            this.key = key;
            this.english = english;
            this.japanese = japanese;
        }

        Input<Values> input() {
            return Input.group(
                            key,
                            Arrays.stream(Factor.values())
                                    .filter(each -> each.group == this)
                                    .map(Factor::input)
                                    .toArray(Input<?>[]::new))
                    .label(english, japanese);
        }
    }

    final Group group;

    private final String key;
    private final String english;
    private final String japanese;

    Factor(Group group, String key, String english, String japanese) {
        this.group = group;
        this.key = key;
        this.english = english;
        this.japanese = japanese;
    }

    Input<Double> input() {
        Range range = key.equals("traffic") ? Range.from(0) : Range.above(0);
        return Input.number(key, Unit.ONE, range.to(20))
                .label(english, japanese)
                .defaultRule("by the code", "設計基準による");
    }
}
