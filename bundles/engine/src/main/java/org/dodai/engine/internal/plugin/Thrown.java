package org.dodai.engine.internal.plugin;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dodai.api.Text;

/** Puts what a plug-in threw into one line. */
public final class Thrown {
    private static final int MOST_CAUSES = 20;

    private Thrown() {}

    /** Returns the root cause, and the line that it came from. */
    public static Text describe(Throwable thrown) {
        Throwable root = root(thrown);
        if (root instanceof ClassNotFoundException || root instanceof NoClassDefFoundError) {
            return Text.of(
                    "a class is missing; embed its library or import its package ({0})",
                    "クラスが見つかりません。ライブラリを埋め込むか、パッケージをインポートしてください（{0}）", root);
        }
        String place = Arrays.stream(root.getStackTrace())
                // Beyond these is only whoever called the engine.
                .takeWhile(frame -> !frame.getClassName().equals(Screen.class.getName())
                        && !frame.getClassName().equals(Blame.class.getName()))
                .filter(
                        frame -> !frame.getClassName()
                                .matches(
                                        "(java|jdk|sun|org\\.(dodai\\.(api|engine\\.internal)|apache\\.felix|osgi|eclipse\\.osgi))\\..*"))
                .filter(frame -> frame.getFileName() != null)
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse("");
        if (root instanceof IncompatibleClassChangeError) {
            return Text.of(
                    "it was compiled against another version of a class: {0}{1}",
                    "異なる版のクラスに対してコンパイルされています: {0}{1}", root, place);
        }
        return Text.plain(root + place);
    }

    /** Returns the names of the classes that it passed through, the innermost first. */
    public static Stream<String> classes(Throwable thrown) {
        return chain(thrown).stream()
                .flatMap(each -> Arrays.stream(each.getStackTrace()))
                .map(StackTraceElement::getClassName);
    }

    private static List<Throwable> chain(Throwable thrown) {
        return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .toList();
    }

    private static Throwable root(Throwable thrown) {
        List<Throwable> chain = chain(thrown);
        return chain.get(chain.size() - 1);
    }
}
