package org.dodai.engine.internal.bind;

import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.input.Choice;
import org.dodai.api.input.Extension;
import org.dodai.api.input.Input;
import org.dodai.api.input.Kind;

/** Says in words what an input takes. */
public final class Allowed {
    private Allowed() {}

    public static Text describe(Input<?> input) {
        Kind kind = input.kind();
        if (kind instanceof Kind.Varying varying) {
            return varying.range().describe(varying.unit());
        }
        if (kind instanceof Kind.Fixed fixed) {
            return fixed.range().describe(fixed.unit());
        }
        if (kind instanceof Kind.Whole whole) {
            return Scalars.describe(whole);
        }
        if (kind instanceof Kind.OneOf oneOf) {
            return Text.list(oneOf.choices().stream().map(Choice::word).toList());
        }
        if (kind instanceof Kind.Pick pick) {
            return Text.list(pick.installed().stream().map(Extension::id).toList());
        }
        if (kind instanceof Kind.Group group) {
            return Text.list(group.inputs().stream().map(Input::key).toList());
        }
        if (kind instanceof Kind.Sequence sequence) {
            return Text.of("a list of: {0}", "リスト: {0}", describe(sequence.element()));
        }
        if (kind instanceof Kind.Named named) {
            return Text.of("by name: {0}", "名前ごとに: {0}", describe(named.element()));
        }
        if (kind instanceof Kind.File) {
            return Text.of("a file, relative to the case", "ファイル（ケースからの相対パス）");
        }
        if (kind instanceof Kind.Distributed) {
            return Text.of("a family, with its keys beside it", "分布名（分布のキーを並べて指定）");
        }
        if (kind instanceof Kind.Flag) {
            return Text.plain("true, false");
        }
        return kind instanceof Kind.Expression ? Text.of("a formula", "式") : Text.of("text", "文字列");
    }

    public static Unit unit(Input<?> input) {
        if (input.kind() instanceof Kind.Varying varying) {
            return varying.unit();
        }
        return input.kind() instanceof Kind.Fixed fixed ? fixed.unit() : Unit.ONE;
    }
}
