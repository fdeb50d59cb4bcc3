package org.dodai.engine.internal.bind;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dodai.api.InputException;
import org.dodai.api.Spelling;
import org.dodai.api.Text;
import org.dodai.api.input.Extension;

/** Looks a service up by the name that a user typed. */
public final class Installed {
    private Installed() {}

    /** Says which feature to add for a name, if any would bring it. */
    public static Optional<Text> byAdding(List<String> features, String name) {
        if (features.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Text.of(
                "\"{0}\" is not installed. Add the feature {1}, with dodai assemble in the full distribution.",
                "「{0}」はインストールされていません。完全版の dodai assemble でフィーチャー {1} を追加してください。",
                name,
                Text.of(String.join(" or ", features), String.join(" または ", features))));
    }

    /** Finds an extension, and gives the reason for a missing one where that is known. */
    public static <T extends Extension> T extension(
            List<T> installed, String name, Text role, Function<String, Optional<Text>> whyLeftOut) {
        if (installed.stream().noneMatch(each -> each.id().equals(name))) {
            whyLeftOut.apply(name).ifPresent(reason -> {
                throw new InputException(reason);
            });
        }
        return find(installed, Extension::id, name, role);
    }

    /**
     * Returns the one service of that name.
     *
     * @param role what sort of thing is looked for, for the message
     * @throws InputException if there is none, or more than one
     */
    public static <T> T find(List<T> services, Function<? super T, String> id, String name, Text role) {
        List<T> found = services.stream()
                .filter(service -> id.apply(service).equals(name))
                .toList();
        if (found.size() > 1) {
            throw new InputException(Text.of(
                    "{0} \"{1}\" is installed more than once, by {2}; remove all but one.",
                    "{0}「{1}」が重複してインストールされています（{2}）。1 つだけ残してください。",
                    role,
                    name,
                    Text.list(found.stream()
                            .map(service -> service.getClass().getName())
                            .toList())));
        }
        if (found.isEmpty()) {
            List<String> names = services.stream().map(id).distinct().sorted().toList();
            throw new InputException(Text.of("{0} \"{1}\" is not installed.", "{0}「{1}」はインストールされていません。", role, name)
                    .then(Spelling.advice(name, names)));
        }
        return found.get(0);
    }
}
