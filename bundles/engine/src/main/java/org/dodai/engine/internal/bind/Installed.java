package org.dodai.engine.internal.bind;

import java.util.List;
import java.util.function.Function;
import org.dodai.api.InputException;
import org.dodai.api.Spelling;
import org.dodai.api.Text;

/** Looks a service up by the name that a user typed. */
public final class Installed {
    private Installed() {}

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
