import java.nio.file.Path;
import java.util.List;
import org.dodai.api.Language;
import org.dodai.api.result.Report;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.engine.Plugins;
import org.dodai.launcher.EmbeddedFramework;

/** Runs a case in the first OSGi framework on the class path. The arguments are Dodai's folder, a case and a plug-in folder. */
public class OnEquinox {
    public static void main(String[] arguments) throws Exception {
        try (EmbeddedFramework dodai = EmbeddedFramework.on(Path.of(arguments[0]))
                .sharing("org.dodai.api", "org.dodai.api.*", "org.dodai.engine")
                .start()) {
            System.out.println("Running on " + dodai.context().getBundle().getSymbolicName());
            dodai.service(Plugins.class).load(List.of(Path.of(arguments[2])));
            Engine engine = dodai.service(Engine.class);
            engine.catalog().faults().forEach(fault -> System.err.println(fault.text()));
            Report report = engine.run(Case.of(Path.of(arguments[1])));
            engine.catalog().renderer("text").render(report, Language.ENGLISH, System.out);
        }
    }
}
