package org.dodai.reinforcedwall.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dodai.reinforcedwall.internal.Walls.check;
import static org.dodai.reinforcedwall.internal.Walls.near;
import static org.dodai.reinforcedwall.internal.Walls.values;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.dodai.api.result.Value;
import org.dodai.engine.Case;

class WallProperties {
    @Property(tries = 25, seed = "1")
    void theLayersHoldRankinesThrustHoweverTheyAreSpaced(
            @ForAll @DoubleRange(min = 2, max = 12) double height,
            @ForAll @DoubleRange(min = 0.3, max = 2.5) double spacing) {
        Value check = check(
                Walls.fhwa(Walls.GEOGRID).with("height", "" + height).with("reinforcement.spacing", "" + spacing));
        near(Arrays.stream(values(check, "static.tributary_height")).sum(), height, 1e-9);
        near(
                Arrays.stream(values(check, "static.tension")).sum(),
                Math.pow(Math.tan(Math.toRadians(28)), 2) * (10 * height * height + 10 * height),
                1e-9);
    }

    @Property(tries = 20, seed = "2")
    void theTrialWedgeAgreesWithTheClosedFormUnderAnEndlessSlope(
            @ForAll @DoubleRange(min = 0, max = 15) double slope,
            @ForAll @DoubleRange(min = 0, max = 0.4) double batter,
            @ForAll @DoubleRange(min = 0, max = 0.2) double kh) {
        Value check = check(Walls.GEOGRID
                .with("backfill.slope", "" + slope)
                .with("front_batter", "" + batter)
                .with("surcharge", "0")
                .with(
                        "situations",
                        "{closed: {kh: " + kh + "}, wedge: {kh: " + kh + ", earth_pressure: trial-wedge}}"));
        near(Walls.value(check, "wedge.soil_thrust"), Walls.value(check, "closed.soil_thrust"), 1e-3);
    }

    @Property(tries = 30, seed = "3")
    void longerReinforcementIsNeverWeakerInside(
            @ForAll @DoubleRange(min = 1, max = 8) double length,
            @ForAll @DoubleRange(min = 0, max = 0.6) double batter,
            @ForAll @DoubleRange(min = 1, max = 30) double slope,
            @ForAll @IntRange(min = 0, max = 2) int kind) {
        Case wall = List.of(Walls.GEOGRID, Walls.STRIPS, Walls.ANCHORS)
                .get(kind)
                .with("front_batter", "" + batter)
                .with("backfill.slope", "" + slope)
                .with("backfill.slope_height", "2")
                .with("layer_checks", "governing")
                .with("situations", "{quake: {kh: 0.1}}");
        Value shorter = check(wall.with("reinforcement_length", "" + length));
        Value longer = check(wall.with("reinforcement_length", "" + (length + 0.5)));
        for (String name : List.of("quake.rupture", "quake.pullout", "quake.anchorage")) {
            assertThat(Walls.factor(longer, name)).isGreaterThanOrEqualTo(Walls.factor(shorter, name));
        }
    }
}
