package org.dodai.cli.internal;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntSupplier;
import org.dodai.api.AnalysisException;
import org.dodai.api.InputException;
import org.dodai.api.Spelling;
import org.dodai.api.Text;
import org.dodai.cli.Command;
import org.dodai.engine.Engine;
import picocli.CommandLine;

/** Parses a command line, runs it, and turns what goes wrong into a message and an exit status. */
record Cli(Engine engine, PluginLoader plugins) implements Command {
    @Override
    public int run(List<String> arguments, OutputStream out, OutputStream err, boolean terminal) {
        Console console = new Console(out, err, terminal);
        Root root = new Root(engine, console);
        CommandLine line = new CommandLine(root)
                .addSubcommand(new RunCommand(root))
                .addSubcommand(new CatalogCommands.ListCommand(root))
                .addSubcommand(new CatalogCommands.NewCommand(root))
                .addSubcommand(new CatalogCommands.DescribeCommand(root))
                .addSubcommand(new CatalogCommands.SchemaCommand(root))
                .addSubcommand(new InspectCommand(root))
                .addSubcommand(ServeCommand.of(root))
                .addSubcommand(new AssembleCommand(root))
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setOut(new PrintWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), true))
                .setErr(new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true))
                .setParameterExceptionHandler((problem, typed) -> misuse(problem))
                .setExecutionExceptionHandler((problem, command, parsed) -> console.report(problem))
                .setExecutionStrategy(parsed -> {
                    try {
                        plugins.load(root.pluginFolders(), console);
                    } catch (InputException e) {
                        return console.report(e);
                    }
                    IntSupplier command = () -> new CommandLine.RunLast().execute(parsed);
                    boolean serves = parsed.hasSubcommand()
                            && parsed.subcommand().commandSpec().name().equals("serve");
                    return serves ? plugins.watchDuring(command, console) : command.getAsInt();
                });
        line.getCommandSpec().version("Dodai " + engine.catalog().version());
        line.getSubcommands()
                .values()
                .forEach(sub ->
                        sub.getCommandSpec().version(line.getCommandSpec().version()));
        try {
            return line.execute(arguments.toArray(String[]::new));
        } catch (OutOfMemoryError e) {
            return console.report(new AnalysisException(Text.of(
                    "Out of memory. Allow more with DODAI_OPTS=-Xmx4g.",
                    "メモリが不足しました。DODAI_OPTS=-Xmx4g のように上限を増やしてください。")));
        }
    }

    private static int misuse(CommandLine.ParameterException problem) {
        CommandLine command = problem.getCommandLine();
        if (problem instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.isUnknownOption()
                && !command.getSubcommands().isEmpty()) {
            String typed = unmatched.getUnmatched().get(0);
            command.getErr()
                    .println("error: there is no command " + typed + ". "
                            + Spelling.advice(typed, command.getSubcommands().keySet()));
        } else {
            command.getErr().println("error: " + problem.getMessage());
            CommandLine.UnmatchedArgumentException.printSuggestions(problem, command.getErr());
        }
        command.getErr().println("See: " + command.getCommandSpec().qualifiedName() + " --help");
        return Console.BAD_INPUT;
    }
}
