package org.dodai.pile.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.data.DataFile;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.pile.PileFormulas;

/** The installed formulas, and the way from a case's {@code formula} to one. */
public final class FormulaLibrary {
    private static final int DEEPEST = 8;

    private final List<PileFormulas> providers;

    public FormulaLibrary(List<PileFormulas> providers) {
        this.providers = List.copyOf(providers);
    }

    /** Returns the names that a case may use, in order. */
    public List<String> names() {
        return providers.stream()
                .flatMap(provider -> provider.definitions().keySet().stream())
                .filter(name -> !name.startsWith("_"))
                .distinct()
                .sorted()
                .toList();
    }

    /** Declares a formula: a name, a file, or the keys of a file. */
    public Input<Values> input(String key) {
        List<Input<?>> members = new ArrayList<>(List.of(FormulaKeys.BASED_ON, FormulaKeys.FILE));
        members.addAll(FormulaKeys.CONTENT);
        Text installed = Text.list(names());
        return Input.groupOrFirst(key, members.toArray(Input<?>[]::new))
                .label("Bearing formula", "支持力算定式")
                .help(
                        "A name, {file: FILE}, or the formula itself. Installed: " + installed.english() + ".",
                        "名前、{file: ファイル名}、または算定式そのもの。使用できる名前: " + installed.japanese() + "。")
                .example("nodular-bored");
    }

    /**
     * Reads the values of {@link #input}.
     *
     * @throws InputException if the formula is unknown, faulty or incomplete
     */
    public PileFormula read(Values typed) {
        List<Sheet> sheets = new ArrayList<>(List.of(new Sheet(typed, "", true)));
        Optional<String> base = typed.find(FormulaKeys.BASED_ON);
        Optional<DataFile> file = typed.find(FormulaKeys.FILE);
        if (file.isPresent()) {
            if (base.isPresent()) {
                throw new InputException(
                        Text.of("give based_on or file, not both.", "based_on と file はどちらか一方だけ指定してください。"));
            }
            Values values = typed.readYaml(
                    FormulaKeys.IN_A_FILE, file.get().text(), file.get().name());
            sheets.add(new Sheet(values, file.get().name(), true));
            base = values.find(FormulaKeys.BASED_ON);
        }
        while (base.isPresent()) {
            if (sheets.size() > DEEPEST) {
                throw new InputException(
                        Text.of("the formula {0} is based on itself.", "算定式 {0} の based_on が循環しています。", base.get()));
            }
            Values values = typed.readYaml(FormulaKeys.IN_A_FILE, definition(base.get()), base.get());
            sheets.add(new Sheet(values, base.get(), false));
            base = values.find(FormulaKeys.BASED_ON);
        }
        return new Assembly(sheets).formula();
    }

    private String definition(String name) {
        List<String> found = providers.stream()
                .map(provider -> provider.definitions().get(name))
                .filter(Objects::nonNull)
                .toList();
        if (found.size() > 1) {
            throw new InputException(Text.of(
                    "several bundles define the formula {0}; remove all but one.",
                    "算定式 {0} を複数のバンドルが定義しています。1 つだけ残してください。", name));
        }
        if (found.isEmpty()) {
            Text advice = name.matches("(?i).*\\.(ya?ml|json)")
                    ? Text.of("For a file, write {file: {0}}.", "ファイルは {file: {0}} と指定します。", name)
                    : Text.of("Installed: {0}.", "使用できる名前: {0}。", Text.list(names()));
            throw new InputException(
                    Text.of("there is no formula {0}.", "算定式 {0} はありません。", name).then(advice));
        }
        return found.get(0);
    }
}
