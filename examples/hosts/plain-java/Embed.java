import java.nio.file.Path;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;

/** Finds how the reliability of a wall against sliding grows with its base. It needs no OSGi. */
public class Embed {
    public static void main(String[] arguments) {
        Engine engine = Engine.fromClassPath();
        Case wall = Case.of(Path.of(arguments[0]));
        for (String width : new String[] {"2.5", "2.8", "3.1"}) {
            var data = engine.run(wall.with("base_width", width)).data();
            double beta = data.number("results", "reliability", "limit_states", "static.sliding", "beta");
            System.out.printf("base %s m: beta = %.3f%n", width, beta);
        }
    }
}
