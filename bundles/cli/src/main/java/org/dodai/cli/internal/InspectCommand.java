package org.dodai.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.dodai.api.result.Renderer;
import org.dodai.api.result.Report;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dodai inspect}. */
@CommandLine.Command(name = "inspect", description = "Show what is read from a table, a record or another data file.")
final class InspectCommand implements Callable<Integer> {
    private final Root root;

    @Parameters(paramLabel = "FILE", description = "A data file. Its format is found from its content.")
    private Path file = Path.of("");

    @Option(names = "--format", paramLabel = "text|json", description = "What to print (default: text).")
    private String format = "text";

    @Option(
            names = {"--sheet", "--component"},
            paramLabel = "NAME",
            description = "The part of the file to read.")
    private String part = "";

    @Option(names = "--reader", paramLabel = "NAME", description = "Read it with this reader from dodai list.")
    private String reader = "";

    InspectCommand(Root root) {
        this.root = root;
    }

    @Override
    public Integer call() throws IOException {
        Renderer renderer = root.engine().catalog().renderer(format);
        Report report = root.engine().inspect(file, reader, part);
        root.console().print(renderer, report);
        return Console.DONE;
    }
}
