package org.dodai.engine.internal.bind;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dodai.api.Spelling;
import org.dodai.api.Text;
import org.dodai.api.input.Chosen;
import org.dodai.api.input.Extension;
import org.dodai.api.input.Input;
import org.dodai.api.input.Kind;
import org.dodai.engine.internal.yaml.Node;

/** Words the errors for the unknown and the missing keys of one mapping. */
final class KeyCheck {
    private final BoundValues values;
    private final Node.Mapping mapping;
    private final Place place;
    private final Faults faults;
    private final Set<String> misspelt = new HashSet<>();

    KeyCheck(BoundValues values, Node.Mapping mapping, Place place, Faults faults) {
        this.values = values;
        this.mapping = mapping;
        this.place = place;
        this.faults = faults;
    }

    void reportUnknown() {
        mapping.members().forEach((key, member) -> {
            if (!values.declaredKeys().contains(key)) {
                values.markMalformed();
                Spelling.nearest(key, values.declaredKeys()).ifPresent(misspelt::add);
                faults.error(place.child(key, member).location(), unknown(key, member.value()));
            }
        });
    }

    /** A key that is there but misspelt has had its error. */
    void reportMissing(Input<?> input) {
        if (!misspelt.contains(input.key())) {
            faults.error(
                    place.absent(input.key()).location(),
                    Text.of(
                            "this key is missing: {0} ({1}).",
                            "このキーがありません: {0}（{1}）。", input.label(), Allowed.describe(input)));
        }
    }

    private Text unknown(String key, Node value) {
        if (key.equals("<<")) {
            return Text.of(
                    "YAML 1.2 has no merge key; write the keys out, or use an alias for the whole value.",
                    "YAML 1.2 にマージキーはありません。キーを書き出すか、値全体をエイリアスにしてください。");
        }
        if (value.isNull() && !key.matches("\\w*[a-z]\\w*")) {
            return Text.of(
                    "this reads as a key with no value. Inside { } a comma ends a value, and a colon needs a space after"
                            + " it: write decimals with a point, and put a formula that has commas in quotes.",
                    "値のないキーとして読まれました。{ } の中ではカンマが値の区切りになり、コロンの後には空白が必要です。小数点はピリオドとし、カンマを含む式は引用符で囲んでください。");
        }
        for (Entry entry : values.entries()) {
            if (entry.input().kind() instanceof Kind.Pick pick && entry.value() instanceof Chosen<?> chosen) {
                List<String> owners = pick.installed().stream()
                        .filter(other -> other.inputs().stream()
                                .anyMatch(input -> input.key().equals(key)))
                        .map(Extension::id)
                        .toList();
                if (!owners.isEmpty()) {
                    return Text.of(
                            "{0} does not take this key; it goes with {1}: {2}.",
                            "{0} ではこのキーを使えません。使えるのは {1} が {2} のときです。",
                            chosen.extension().id(),
                            entry.name(),
                            Text.list(owners));
                }
            }
        }
        return Text.of("unknown key.", "不明なキーです。").then(Spelling.advice(key, values.declaredKeys()));
    }
}
