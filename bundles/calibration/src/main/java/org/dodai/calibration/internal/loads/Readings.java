package org.dodai.calibration.internal.loads;

import java.util.List;
import java.util.stream.IntStream;
import org.dodai.api.Text;
import org.dodai.api.result.Block;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Table;

/** What the sheet says of the method, and above all of the places where the paper leaves room. */
final class Readings {
    private Readings() {}

    static Block provisional(Plan plan) {
        return new Block.Paragraph(Text.of(
                "A provisional factor is the load's intensity at the instant of the maximum over its nominal value (Hara, eq. 3),"
                        + " averaged over the {0} lives whose maximum is nearest to the representative value. The paper accepts"
                        + " the factors where that value differs little from the response under the present code.",
                "応答が最大となる時刻の荷重強度を基本値で除し（原 式(3)）、最大値が代表値に最も近い {0} 標本で平均した値を仮の荷重係数とします。原の方法では、代表値と現行基準による応答の差が小さい場合にこれを採用します。",
                plan.livesNear()));
    }

    static Block steps(Rules rules) {
        List<Text> steps = List.of(
                Text.of("Round the factors of each near life to {0}.", "代表値近傍の各標本の荷重係数を {0} 単位に丸める。", rules.rounding()),
                Text.of(
                        "Group the lives by the loads whose factor reaches 0.1, with their signs and whether they relieve the response,"
                                + " and by the leading load: the varying load that adds"
                                + " most to the response by being off its mean over time. Pass over groups with under {0} of a response's lives.",
                        "荷重係数が 0.1 以上の荷重の組（符号と、応答を減らす側かどうかを区別）と、主たる荷重（時間平均からのずれが応答を最も大きくしている変動荷重）で標本を分類する。その応答の標本の {0} に満たない組は除く。",
                        MaximaView.percent(rules.leastShare())),
                Text.of(
                        "For each group, adopt the response in which the leading load's mean factor is the most severe.",
                        "各組について、主たる荷重の係数の平均が最も厳しい応答を採用する。"),
                Text.of(
                        "Drop the largest and the smallest {0} of each load's factors, and at least one at each end.",
                        "各荷重の係数から、最大側と最小側をそれぞれ {0}（少なくとも 1 個）除外する。", MaximaView.percent(rules.trim())),
                Text.of(
                        "Round the {0} of the rest, or keep their range for the loads in as_range.",
                        "残りの{0}を丸める。as_range の荷重は最小値～最大値の幅で示す。",
                        rules.median() ? Text.of("median", "中央値") : Text.of("mean", "平均値")));
        return new Table(
                Text.of(
                        "Hara's five steps. The paper gives them in outline; this is how they are read here.",
                        "収斂の 5 段階（原の記述は概要のため、ここでは次のように解釈します）"),
                List.of(Text.of("Step", "段階"), Text.of("What is done", "内容")),
                IntStream.range(0, steps.size())
                        .mapToObj(i -> List.of(Cell.exact(i + 1), Cell.of(steps.get(i))))
                        .toList());
    }

    static Block turkstra() {
        return new Block.Paragraph(
                Text.of(
                        "Each varying load leads in turn at the representative value of its own service-life extreme, with the others at their"
                                + " means over time (Hara, eq. 4). Life by life, the rule looks only at the instants when a load is at its"
                                + " extreme, so it can fall below the simulated maximum and never above.",
                        "各変動荷重を順に供用期間中の極値の代表値とし、ほかの荷重は時間平均値とします（原 式(4)）。「標本ごと」の値は、いずれかの荷重が極値となる時刻だけを見るため、シミュレーションの最大値を下回ることはあっても上回ることはありません。"));
    }

    static Block fits() {
        return new Block.Paragraph(
                Text.of(
                        "A resistance factor can take a maximum as its load, by bias_from, as a bias on the response under the combinations."
                                + " Each fit has the simulated mean and SD. One in brackets is more than 5% short at 99.9%, and is not offered.",
                        "最大値は、収斂した組合せによる応答に対するバイアスとして、bias_from で抵抗係数の荷重に使えます。各分布は平均値と標準偏差をシミュレーションに合わせたものです。括弧付きの分布は 99.9% 値が 5% を超えて下回るため使えません。"));
    }
}
