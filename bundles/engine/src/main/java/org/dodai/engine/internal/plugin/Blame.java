package org.dodai.engine.internal.plugin;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dodai.api.AnalysisException;
import org.dodai.api.InputException;
import org.dodai.api.Language;
import org.dodai.api.Text;
import org.dodai.api.result.Renderer;
import org.dodai.api.result.Report;
import org.dodai.engine.internal.Services;

/**
 * Lays a fault at the door of the plug-in whose code it came from. A kernel, say, runs inside an analysis of another bundle,
 * which is all that the nearest guard knows of.
 *
 * @param used the services with which the work began
 * @param installed gives the services of the moment
 */
public record Blame(Services used, Supplier<Services> installed) {
    /** Work that may throw one kind of checked exception. */
    public interface Work<T, X extends Exception> {
        T run() throws X;
    }

    public <T, X extends Exception> T around(Work<T, X> work) throws X {
        try {
            return work.run();
        } catch (InputException | OutOfMemoryError e) {
            throw e;
        } catch (AnalysisException e) {
            Throwable cause = e.getCause();
            throw cause == null ? e : onPlugin(cause).orElse(e);
        } catch (RuntimeException | Error e) {
            throw onPlugin(e)
                    .orElseGet(() -> new AnalysisException(
                            Text.of("could not finish: {0}", "処理を完了できません: {0}", Thrown.describe(e)), e));
        }
    }

    /** Returns a renderer that is watched likewise, since figures and a kernel's working are made only as they are written. */
    public Renderer watching(Renderer renderer) {
        return new Renderer() {
            @Override
            public String id() {
                return renderer.id();
            }

            @Override
            public Text title() {
                return renderer.title();
            }

            @Override
            public List<String> fileEndings() {
                return renderer.fileEndings();
            }

            @Override
            public boolean accepts(Report report) {
                return around(() -> renderer.accepts(report));
            }

            @Override
            public void render(Report report, Language language, OutputStream out) throws IOException {
                around(() -> {
                    renderer.render(report, language, out);
                    return out;
                });
            }
        };
    }

    private Optional<AnalysisException> onPlugin(Throwable thrown) {
        Log.failure("A run", thrown);
        List<Object> plugins =
                used.all().filter(each -> !used.host().isBuiltIn(each)).toList();
        return Thrown.classes(thrown)
                .map(name -> owners(name, plugins))
                .filter(owners -> !owners.isEmpty())
                .findFirst()
                .map(owners -> new AnalysisException(message(owners, thrown), thrown));
    }

    /** A stack trace has only names, so a class is taken to belong with the services whose names are nearest to its own. */
    private static List<Object> owners(String className, List<Object> plugins) {
        int nearest = plugins.stream()
                .mapToInt(each -> nearness(className, each.getClass()))
                .max()
                .orElse(0);
        return plugins.stream()
                .filter(each -> nearest > 0 && nearness(className, each.getClass()) == nearest)
                .toList();
    }

    private static int nearness(String className, Class<?> service) {
        return Stream.of(service.getName() + "$", service.getPackageName() + ".")
                .filter((className + "$")::startsWith)
                .mapToInt(String::length)
                .max()
                .orElse(0);
    }

    private Text message(List<Object> owners, Throwable thrown) {
        List<Object> present = installed.get().all().toList();
        List<Object> gone =
                owners.stream().filter(each -> !present.contains(each)).toList();
        return gone.isEmpty()
                ? Text.of(
                        "The plug-in {0} stopped on a fault in its code: {1}",
                        "プラグイン {0} が内部の不具合で停止しました: {1}", names(owners), Thrown.describe(thrown))
                : Text.of(
                        "The plug-in {0} was removed or replaced while the case ran. Run the case again.",
                        "ケースの実行中にプラグイン {0} が削除または更新されました。もう一度実行してください。", names(gone));
    }

    private Text names(List<Object> services) {
        return services.stream()
                .map(each -> used.origin(each).label())
                .distinct()
                .sorted()
                .map(Text::plain)
                .reduce((one, other) -> Text.of("{0} or {1}", "{0} または {1}", one, other))
                .orElse(Text.EMPTY);
    }
}
