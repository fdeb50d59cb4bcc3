package org.dodai.retainingwall.internal;

import java.nio.file.Path;
import java.util.List;
import org.dodai.api.result.Value;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.soil.internal.CriticalKh;

/** Runs walls of every type for the tests. */
final class Walls {
    static final Engine ENGINE = Engine.of(
            List.of(new GravityWall(), new LeaningWall(), new CantileverWall(), new PolygonWall(), new CriticalKh()));
    static final Case GRAVITY = standard("gravity-c1-5m");
    static final Case LEANING = standard("leaning-c1-5m");
    static final Case CANTILEVER = standard("inverted-t-c1-5m");

    private Walls() {}

    static Case standard(String name) {
        return Case.of(Path.of(System.getProperty("dodai.root"), "examples", "standard-walls", name + ".yaml"))
                .with("analyses", "{check: {}}");
    }

    static Case of(String structure) {
        return Case.of("wall", "dodai: 1\nstructure:\n" + structure.indent(2));
    }

    static Case polygon(String vertices) {
        return of("""
                type: polygon-wall
                backfill: {unit_weight: 20, friction_angle: 35}
                foundation: {friction: 0.6, allowable_pressure: 300}
                pressure_distribution: triangle
                situations: {static: {}, level1: {kh: 0.15}, level2: {kh: 0.2}}
                vertices:\s""" + vertices);
    }

    static Value check(Case input) {
        return ENGINE.run(input).data().at("results", "check").orElseThrow();
    }

    static double value(Case input, String name) {
        return check(input).number("values", name);
    }

    static double factor(Value check, String name) {
        return check.number("checks", name, "factor");
    }
}
