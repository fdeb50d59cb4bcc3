package org.dodai.calibration.internal.combination;

import java.util.List;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.model.Check;
import org.dodai.api.probability.RandomVariable;
import org.dodai.calibration.internal.sizing.DesignValue;
import org.dodai.calibration.internal.sizing.Index;

/** The structure sized to the target with one load leading. */
record LoadCase(String leading, double size, Check check, List<RandomVariable> variables, Index index) {
    List<DesignValue> values() {
        return DesignValue.at(index, List.of(check), variables);
    }

    DesignValue value(String name) {
        return values().stream()
                .filter(each -> each.variable().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(Text.of(
                        "{0} has no design value: the check does not use it.", "{0} には設計値がありません。照査に使われていません。", name)));
    }

    int position(String name) {
        return variables.stream().map(each -> each.variable().name()).toList().indexOf(name);
    }
}
