package org.dodai.seismic.internal.risk;

import java.util.List;
import java.util.regex.Pattern;
import org.dodai.api.Text;
import org.dodai.seismic.internal.Line;
import org.dodai.seismic.internal.MotionUnit;

/** Refuses two columns whose names show that their numbers, though they make a falling curve, mean something else. */
final class HazardColumns {
    private static final Pattern EXCEEDANCE =
            Pattern.compile("(?i)exceed|probab|frequen|(?<![a-z])(rate|poe)(?![a-z])|超過|確率|頻度");
    private static final Pattern PERCENT = Pattern.compile("(?i)(?<![0-9] ?)%|per ?cent");

    private HazardColumns() {}

    static void check(Line heading) {
        List<String> names = heading.fields();
        if (names.size() != 2) {
            return;
        }
        if (isExceedance(names.get(0))
                && !isExceedance(names.get(1))
                && Measure.namedIn(names.get(0)).isEmpty()
                && (Measure.namedIn(names.get(1)).isPresent()
                        || MotionUnit.namedIn(names.get(1)).isPresent())) {
            throw heading.fault(Text.of(
                    "the columns are the wrong way round: put the level first, and its exceedance second.",
                    "列の順序が逆です。1 列目に地震動強さ、2 列目に超過確率（頻度）を置いてください。"));
        }
        if (PERCENT.matcher(names.get(1)).find()) {
            throw heading.fault(Text.of(
                    "the exceedance is headed as per cent. Write 0.1 for 10%, and change the heading.",
                    "超過確率の見出しが百分率です。10% は 0.1 と書き、見出しも改めてください。"));
        }
    }

    private static boolean isExceedance(String name) {
        return EXCEEDANCE.matcher(name).find();
    }
}
