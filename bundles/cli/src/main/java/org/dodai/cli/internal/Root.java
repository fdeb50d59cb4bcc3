package org.dodai.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.dodai.api.Language;
import org.dodai.engine.Engine;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code dodai} command itself, with the options that all its commands share. */
@CommandLine.Command(
        name = "dodai",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        sortOptions = false,
        description = "Checks a structure, and says how reliable it is.",
        footer = {
            "%nTo start:",
            "  dodai new gravity-wall > wall.yaml",
            "  dodai run wall.yaml --output wall.html",
            "%nExit status: 0 done; 1 a check failed under --strict; 2 bad input; 3 an analysis could not finish."
        })
final class Root implements Callable<Integer> {
    private final Engine engine;
    private final Console console;

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            order = 91,
            description = "Install the bundles in this folder first.")
    private List<Path> pluginFolders = new ArrayList<>();

    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    Root(Engine engine, Console console) {
        this.engine = engine;
        this.console = console;
    }

    @Option(
            names = "--lang",
            paramLabel = "en|ja",
            scope = ScopeType.INHERIT,
            order = 90,
            description = "Language of labels and messages (default: en).")
    void language(String code) {
        console.speak(Arrays.stream(Language.values())
                .filter(language -> language.code().equalsIgnoreCase(code))
                .findFirst()
                .orElseThrow(
                        () -> new CommandLine.ParameterException(line(), "--lang is en or ja, not '" + code + "'")));
    }

    @Override
    public Integer call() {
        line().usage(line().getErr());
        return Console.BAD_INPUT;
    }

    Engine engine() {
        return engine;
    }

    Console console() {
        return console;
    }

    List<Path> pluginFolders() {
        return pluginFolders;
    }

    private CommandLine line() {
        return Objects.requireNonNull(spec).commandLine();
    }
}
