package org.dodai.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Graph;
import org.dodai.api.graph.KernelOutput;
import org.dodai.api.input.Extension;
import org.dodai.api.input.Input;
import org.dodai.api.input.Kind;
import org.dodai.api.model.Situation;
import org.dodai.api.model.StructureType;
import org.dodai.api.result.Block;
import org.dodai.api.result.Drawing;
import org.dodai.api.result.Plot;
import org.dodai.api.result.Table;

/** Finds what a user would read in one language only, or not at all. */
final class Labels {
    private static final Pattern JAPANESE = Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]");

    /** Symbols, formulas and the names of authors and standards stand in both languages; two plain words do not. */
    private static final Pattern PROSE = Pattern.compile("\\b[A-Za-z][a-z]+ [a-z]{3,}\\b(?![(_])");

    private final Predicate<String> typedByUser;
    private final List<String> faults = new ArrayList<>();

    private Labels(Predicate<String> typedByUser) {
        this.typedByUser = typedByUser;
    }

    static List<String> ofDeclarations(StructureType type) {
        Labels labels = new Labels(word -> false);
        labels.label("the title", type.title());
        labels.words("the description", type.description());
        type.inputs().forEach(input -> labels.input("", input));
        return labels.faults;
    }

    static List<String> ofModel(Specimen specimen) {
        // What the user named, such as a check of a typed formula, has no translation.
        Labels labels = new Labels(word -> Pattern.compile("(?m)^[^#\\n]*(?<!\\w)" + Pattern.quote(word) + ":")
                .matcher(specimen.yaml())
                .find());
        specimen.study().model().situations().forEach(labels::situation);
        return labels.faults;
    }

    private void input(String parent, Input<?> input) {
        String path = parent + input.key();
        label("the input " + path, input.label());
        words("the help of " + path, input.help());
        words("the default of " + path, input.defaultRule());
        members(path, input.kind());
    }

    /** The element of a list goes by the list's label. */
    private void members(String path, Kind kind) {
        if (kind instanceof Kind.Group group) {
            group.inputs().forEach(member -> input(path + ".", member));
        } else if (kind instanceof Kind.Sequence list) {
            members(path, list.element().kind());
        } else if (kind instanceof Kind.Named named) {
            members(path, named.element().kind());
        } else if (kind instanceof Kind.OneOf oneOf) {
            oneOf.choices().forEach(choice -> words("the choice " + choice.word() + " of " + path, choice.label()));
        } else if (kind instanceof Kind.Pick pick) {
            for (Extension each : pick.installed()) {
                words("the title of " + each.id(), each.title());
                each.inputs().forEach(member -> input(path + ".", member));
            }
        }
    }

    private void situation(Situation situation) {
        words("the description of a situation", situation.description());
        situation.steps().forEach(step -> words("a heading", step.heading()));
        situation.warnings().forEach(warning -> words("a warning", warning));
        situation.checks().forEach(check -> label("the check " + check.name(), check.label()));
        situation.findings().forEach(finding -> label("the finding " + finding.name(), finding.label()));
        for (Situation.Omission omission : situation.omissions()) {
            words("a check that is not made", omission.check());
            words("the reason for an omission", omission.reason());
        }
        situation.quantities().forEach(quantity -> label("the quantity " + quantity.name(), quantity.label()));
        situation.figures().forEach(this::block);
        List<Expr> roots = new ArrayList<>(situation.quantities());
        situation.checks().forEach(check -> roots.add(check.margin()));
        Graph.nodes(roots, KernelOutput.class).stream()
                .map(KernelOutput::call)
                .distinct()
                .forEach(call -> {
                    words("the name of a kernel", call.kernel().name());
                    call.working().forEach(this::block);
                });
    }

    private void block(Block block) {
        if (block instanceof Block.Section section) {
            words("a heading", section.heading());
            section.blocks().forEach(this::block);
        } else if (block instanceof Block.Paragraph paragraph) {
            words("a paragraph", paragraph.text());
        } else if (block instanceof Drawing drawing) {
            words("a caption", drawing.caption());
        } else if (block instanceof Table table) {
            words("a caption", table.caption());
            table.columns().forEach(column -> words("a column", column));
        } else if (block instanceof Plot plot) {
            words("a caption", plot.caption());
            Stream.of(plot.x(), plot.y()).forEach(axis -> words("an axis", axis.label()));
            plot.series().forEach(series -> words("a series", series.label()));
        }
    }

    /** A label must be there, and be translated however short it is. */
    private void label(String what, Text text) {
        if (text.english().equals(text.japanese()) && typedByUser.test(text.english())) {
            return;
        }
        if (!JAPANESE.matcher(text.japanese()).find()) {
            faults.add(what + " has no Japanese label: \"" + text.japanese() + "\"");
        } else {
            words(what, text);
        }
    }

    private void words(String what, Text text) {
        String english = text.english();
        String japanese = text.japanese();
        if (english.isBlank()
                ? !japanese.isBlank()
                : english.equals(japanese) && JAPANESE.matcher(english).find()) {
            faults.add(what + " has no English: \"" + japanese + "\"");
        } else if (japanese.isBlank()
                ? !english.isBlank()
                : !JAPANESE.matcher(japanese).find() && PROSE.matcher(japanese).find()) {
            faults.add(what + " has no Japanese: \"" + english + "\"");
        }
    }
}
