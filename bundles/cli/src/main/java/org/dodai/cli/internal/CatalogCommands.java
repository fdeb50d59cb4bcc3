package org.dodai.cli.internal;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.dodai.api.result.Report;
import org.dodai.engine.Catalog;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that tell what is installed. */
final class CatalogCommands {
    private CatalogCommands() {}

    @CommandLine.Command(name = "list", description = "List what is installed, with its bundles.")
    static final class ListCommand extends PageCommand {
        ListCommand(Root root) {
            super(root);
        }

        @Override
        Report page(Catalog catalog) {
            return catalog.list();
        }
    }

    @CommandLine.Command(
            name = "describe",
            description = "Show the inputs of a structure type, analysis, method or distribution.")
    static final class DescribeCommand extends PageCommand {
        @Parameters(paramLabel = "NAME", description = "A name from dodai list.")
        private String name = "";

        DescribeCommand(Root root) {
            super(root);
        }

        @Override
        Report page(Catalog catalog) {
            return catalog.describe(name);
        }
    }

    @CommandLine.Command(name = "new", description = "Print a commented case that runs as it is.")
    static final class NewCommand implements Callable<Integer> {
        private final Root root;

        @Parameters(paramLabel = "TYPE", description = "A structure type from dodai list.")
        private String type = "";

        NewCommand(Root root) {
            this.root = root;
        }

        @Override
        public Integer call() throws IOException {
            root.console()
                    .print(root.engine()
                            .catalog()
                            .starterCase(type, root.console().language()));
            return Console.DONE;
        }
    }

    @CommandLine.Command(name = "schema", description = "Print the JSON Schema of a case, for editors.")
    static final class SchemaCommand implements Callable<Integer> {
        private final Root root;

        SchemaCommand(Root root) {
            this.root = root;
        }

        @Override
        public Integer call() throws IOException {
            Catalog catalog = root.engine().catalog();
            root.console()
                    .print(
                            catalog.renderer("json"),
                            catalog.schema(root.console().language()));
            return Console.DONE;
        }
    }

    private abstract static class PageCommand implements Callable<Integer> {
        private final Root root;

        @Option(names = "--format", paramLabel = "text|json", description = "What to print (default: text).")
        private String format = "text";

        PageCommand(Root root) {
            this.root = root;
        }

        abstract Report page(Catalog catalog);

        @Override
        public Integer call() throws IOException {
            Catalog catalog = root.engine().catalog();
            root.console().print(catalog.renderer(format), page(catalog));
            return Console.DONE;
        }
    }
}
