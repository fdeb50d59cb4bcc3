package org.dodai.calibration.internal.code;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.study.Study;
import org.dodai.calibration.internal.sizing.PointInTime;

/** Warnings of a calibration that can be run, but may not be the one that was meant. */
final class Doubts {
    private Doubts() {}

    static List<Text> ofTarget(Rule present, Study study) {
        boolean bare = present.factors().isEmpty()
                && present.checks().in(study.model()).values().stream()
                        .allMatch(check -> check.required() == 1 && !check.isAllowable());
        return bare
                ? List.of(Text.of(
                        "The target is the β of a present rule that has no safety factor. Give target_beta, present_factors, or the checks' required factors.",
                        "目標 β は、安全率のない現行規定による値です。target_beta、present_factors、照査の所要安全率のいずれかを指定してください。"))
                : List.of();
    }

    static List<Text> ofLoads(PointInTime loads, List<Portfolio.Member> members) {
        return members.get(0).inputs().keySet().stream()
                .filter(path -> loads.loads().keySet().stream().anyMatch(load -> path.startsWith(load + ".")))
                .map(path -> Text.of(
                        "The portfolio changes {0}, but that load's point_in_time distribution is the same for every design. To scale both, vary a coefficient of the load.",
                        "portfolio は {0} を変えますが、この荷重の point_in_time の分布はすべての設計で同じです。両方を変えるには、荷重に掛かる係数を変えてください。", path))
                .toList();
    }
}
