package org.dodai.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.PropertyResourceBundle;
import org.dodai.api.InputException;
import org.dodai.api.Language;
import org.dodai.api.Spelling;
import org.dodai.api.Text;
import picocli.CommandLine;

/** The help and the complaints about a command line, in the user's language. */
final class Usage {
    private Usage() {}

    /** The language is known only once the line is parsed, and the translation is read only if help is to be shown. */
    static void translate(CommandLine.ParseResult parsed, Language language) {
        boolean showsHelp = !parsed.hasSubcommand()
                || parsed.asCommandLineList().stream().anyMatch(CommandLine::isUsageHelpRequested);
        if (language != Language.JAPANESE || !showsHelp) {
            return;
        }
        try (InputStream in = Objects.requireNonNull(Usage.class.getResourceAsStream("help-ja.properties"))) {
            parsed.commandSpec().commandLine().setResourceBundle(new PropertyResourceBundle(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Parsing may have stopped before it came to {@code --lang}. */
    static int misuse(CommandLine.ParameterException problem, List<String> typed, Console console) {
        if ((" " + String.join(" ", typed) + " ").matches("(?is).* --lang[ =]ja .*")) {
            console.speak(Language.JAPANESE);
        }
        console.report(new InputException(cause(problem)));
        console.say(Text.of(
                "See: {0} --help",
                "使い方: {0} --help --lang ja",
                problem.getCommandLine().getCommandSpec().qualifiedName()));
        return Console.BAD_INPUT;
    }

    private static Text cause(CommandLine.ParameterException problem) {
        CommandLine command = problem.getCommandLine();
        String english = String.valueOf(problem.getMessage());
        if (problem instanceof CommandLine.UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0);
            if (unmatched.isUnknownOption()) {
                List<String> options = command.getCommandSpec().options().stream()
                        .map(CommandLine.Model.OptionSpec::longestName)
                        .toList();
                return Text.of("there is no option {0}.", "オプション {0} はありません。", word)
                        .then(Spelling.advice(word, options));
            }
            return command.getSubcommands().isEmpty()
                    ? Text.of("{0} is one argument too many.", "引数 {0} は余分です。", word)
                    : Text.of("there is no command {0}.", "コマンド {0} はありません。", word)
                            .then(Spelling.advice(word, command.getSubcommands().keySet()));
        }
        if (problem instanceof CommandLine.MissingParameterException missing) {
            List<String> names = missing.getMissing().stream().map(Usage::name).toList();
            return new Text(english, Text.list(names).japanese() + " の値を指定してください。");
        }
        if (problem instanceof CommandLine.OverwrittenOptionException repeated) {
            return new Text(english, name(repeated.getOverwritten()) + " は 1 回だけ指定してください。");
        }
        return problem.getArgSpec() == null || problem.getValue() == null
                ? Text.plain(english)
                : new Text(english, name(problem.getArgSpec()) + " に「" + problem.getValue() + "」は指定できません。");
    }

    private static String name(CommandLine.Model.ArgSpec argument) {
        return argument instanceof CommandLine.Model.OptionSpec option ? option.longestName() : argument.paramLabel();
    }
}
