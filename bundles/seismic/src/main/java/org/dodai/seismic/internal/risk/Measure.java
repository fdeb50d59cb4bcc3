package org.dodai.seismic.internal.risk;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dodai.api.Text;
import org.dodai.api.input.Choice;

/** A measure of the intensity of shaking. */
enum Measure implements Choice {
    PGA,
    PGV,
    /** Spectral acceleration, at whatever period the hazard curve is for. */
    SA;

    /** Returns the measure that a file's heading names, unless it names none or several. */
    static Optional<Measure> namedIn(String heading) {
        List<Measure> named = Arrays.stream(values())
                .filter(measure ->
                        Pattern.compile(measure.written()).matcher(heading).find())
                .toList();
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    private String written() {
        return switch (this) {
            case PGA -> "(?i)(?<![a-z])pga(?![a-z])|最大加速度";
            case PGV -> "(?i)(?<![a-z])pgv(?![a-z])|最大速度";
            case SA -> "(?i)(?<![a-z])p?sa ?\\(";
        };
    }

    @Override
    public Text label() {
        return Text.plain(name());
    }
}
