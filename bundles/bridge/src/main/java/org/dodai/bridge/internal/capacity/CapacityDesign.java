package org.dodai.bridge.internal.capacity;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Study;
import org.osgi.service.component.annotations.Component;

/** Calibrates the three factors of capacity design for a set of bridges. */
@Component(service = Analysis.class)
public final class CapacityDesign implements Analysis {
    @Override
    public String id() {
        return "capacity-design";
    }

    @Override
    public Text title() {
        return Text.of("Capacity design of piers on piles", "橋脚・杭基礎系のキャパシティデザイン");
    }

    @Override
    public Text description() {
        return Text.of(
                "Finds the factors that make a pier yield in flexure (γI), before its foundation (γII), and fail seldom enough (γIII), after Dang, Matsuzaki, Akiyama and Suzuki. Each bridge is designed to every trial factor. γI and γII come from Monte Carlo pushovers; γIII from time histories of the frame, lognormal fragility and the hazard curve. Piers follow the 2002 Specifications. The paper prints neither its bridges nor its random variables, so the defaults are assumptions.",
                "ダン・松崎・秋山・鈴木の方法により、橋脚が曲げで降伏し（γI）、基礎より先に降伏し（γII）、損傷確率が十分に小さくなる（γIII）ための部分係数を求めます。試行する係数ごとに各橋梁を設計します。γI と γII はプッシュオーバー解析のモンテカルロ法から、γIII は骨組モデルの時刻歴解析、対数正規型のフラジリティ曲線、ハザード曲線から求めます。橋脚は道路橋示方書（2002 年版）によります。論文には橋梁の諸元と確率変数が示されていないため、既定値は仮定です。");
    }

    @Override
    public List<Input<?>> inputs() {
        return PlanInputs.all();
    }

    @Override
    public boolean needsStructure() {
        return false;
    }

    @Override
    public Task prepare(Study study, Values options) {
        Plan plan = PlanInputs.read(options);
        return execution -> new Account(plan, new Procedure(plan, execution).run()).result(description());
    }
}
