package org.dodai.shell.internal;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Stream;
import org.dodai.cli.Command;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * The command line inside a host's console. A Gogo shell, such as Karaf's, finds the methods by the service's properties. Each
 * returns its text rather than printing it, so that the shell can pipe it.
 */
@Component(
        service = ShellCommands.class,
        property = {
            "osgi.command.scope=dodai",
            "osgi.command.function=run",
            "osgi.command.function=list",
            "osgi.command.function=describe",
            "osgi.command.function=inspect"
        })
public final class ShellCommands {
    private final Command command;

    @Activate
    public ShellCommands(@Reference Command command) {
        this.command = command;
    }

    public String run(String... arguments) {
        return execute("run", arguments);
    }

    public String list(String... arguments) {
        return execute("list", arguments);
    }

    public String describe(String... arguments) {
        return execute("describe", arguments);
    }

    public String inspect(String... arguments) {
        return execute("inspect", arguments);
    }

    private String execute(String name, String[] arguments) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        int status = command.run(
                Stream.concat(Stream.of(name), Arrays.stream(arguments)).toList(), printed, printed, false);
        String text = printed.toString(StandardCharsets.UTF_8).stripTrailing();
        if (status != 0) {
            // A shell has no exit status: an exception is what stops a script.
            throw new IllegalStateException(text);
        }
        return text;
    }
}
