package org.dodai.formula.internal;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Formula;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.model.Check;
import org.dodai.api.model.Model;
import org.dodai.api.model.Situation;
import org.dodai.api.model.StructureType;
import org.osgi.service.component.annotations.Component;

/** A structure that is nothing but the formulas typed in its case. */
@Component(service = StructureType.class)
public final class FormulaStructure implements StructureType {
    private static final Pattern USABLE_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]*");

    private static final Input<Map<String, Variable>> VARIABLES = Input.variables("variables")
            .label("Variables, each a number or a distribution", "変数（数値または分布）")
            .example("""
                    R: {dist: lognormal, mean: 200, cov: 0.1}
                    S: {dist: gumbel, mean: 100, cov: 0.2}
                    """);
    private static final Input<Map<String, Formula>> LIMIT_STATES = Input.named(
                    "limit_states", Input.formula("formula").label("Limit state", "限界状態関数"))
            .label("Formulas that fail at zero or less", "限界状態関数（0 以下で破壊）")
            .optional()
            .example("g: R - S\n");
    private static final Input<Formula> CAPACITY = Input.formula("capacity").label("Capacity", "抵抗");
    private static final Input<Formula> DEMAND = Input.formula("demand").label("Demand", "作用");
    private static final Input<Double> REQUIRED = Input.number("required", Unit.ONE, Range.above(0))
            .label("Required factor", "所要安全率")
            .byDefault(1);
    private static final Input<Map<String, Values>> CHECKS = Input.named(
                    "checks", Input.group("check", CAPACITY, DEMAND, REQUIRED))
            .label("Checks of capacity against demand", "抵抗と作用の照査")
            .optional();

    @Override
    public String id() {
        return "formula";
    }

    @Override
    public Text title() {
        return Text.of("Limit states typed as formulas", "数式で与える限界状態");
    }

    @Override
    public Text description() {
        return Text.of(
                "Formulas have + - * / ^, comparisons, if(c, a, b), min, max, abs, sqrt, exp, ln, log10, trigonometry in"
                        + " radians, and pi. Units are the user's own.",
                "式には + - * / ^、比較、if(c, a, b)、min、max、abs、sqrt、exp、ln、log10、三角関数（ラジアン）、pi を使えます。単位系は任意です。");
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(VARIABLES, LIMIT_STATES, CHECKS);
    }

    @Override
    public Model model(Values inputs) {
        Map<String, Variable> variables = inputs.get(VARIABLES);
        for (String name : variables.keySet()) {
            if (!USABLE_NAME.matcher(name).matches() || name.equals("pi")) {
                inputs.reject(
                        VARIABLES,
                        Text.of(
                                "\"{0}\" cannot name a variable; use letters, digits and _, start with a letter, and leave pi alone.",
                                "「{0}」は変数名に使えません。文字で始め、文字・数字・_ だけを使ってください（pi は予約語です）。", name));
            }
        }
        Map<String, Formula> limitStates = inputs.find(LIMIT_STATES).orElse(Map.of());
        Map<String, Values> checks = inputs.find(CHECKS).orElse(Map.of());
        if (limitStates.isEmpty() && checks.isEmpty()) {
            inputs.reject(LIMIT_STATES, Text.of("give limit_states or checks.", "limit_states か checks を指定してください。"));
        }
        Situation.Builder all = Situation.unnamed();
        limitStates.forEach(
                (name, formula) -> all.check(Check.ofMargin(name, Text.plain(name), formula.over(variables))));
        checks.forEach((name, check) -> {
            if (limitStates.containsKey(name)) {
                inputs.reject(
                        CHECKS,
                        Text.of("{0} names a limit state too; rename one.", "{0} は limit_states と同じ名前です。", name));
            } else {
                all.check(Check.of(
                                name,
                                Text.plain(name),
                                check.get(CAPACITY).over(variables),
                                check.get(DEMAND).over(variables))
                        .requiring(check.get(REQUIRED)));
            }
        });
        return Model.of(all.build());
    }
}
