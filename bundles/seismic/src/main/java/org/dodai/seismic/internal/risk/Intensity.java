package org.dodai.seismic.internal.risk;

import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.result.Fields;
import org.dodai.seismic.internal.MotionUnit;

/** What the levels of a hazard or fragility curve are. */
record Intensity(Measure measure, MotionUnit unit) {
    static final Input<Measure> MEASURE = Input.choice("measure", Measure.class)
            .label("Measure of intensity", "地震動強さの指標")
            .optional();
    static final Input<MotionUnit> UNIT = Input.choice("unit", MotionUnit.class)
            .label("Unit of intensity", "地震動強さの単位")
            .optional();

    /** Refuses a unit of velocity for an acceleration, and the reverse. */
    static Intensity of(Values values, Measure measure, MotionUnit unit) {
        if (unit.isVelocity() != (measure == Measure.PGV)) {
            values.reject(
                    UNIT,
                    Text.of(
                            "{0} is no unit of {1}. PGV is a velocity (cm/s, m/s) and PGA an acceleration (g, gal, m/s2); one cannot stand for the other.",
                            "{0} は {1} の単位ではありません。PGV は速度（cm/s、m/s）、PGA は加速度（g、gal、m/s2）であり、互いに読み替えることはできません。",
                            unit.word(),
                            measure.label()));
        }
        return new Intensity(measure, unit);
    }

    Text label() {
        return Text.of("{0} ({1})", "{0} ({1})", measure.label(), unit.label());
    }

    Fields data() {
        return Fields.builder()
                .put("measure", measure.word())
                .put("unit", unit.word())
                .build();
    }
}
