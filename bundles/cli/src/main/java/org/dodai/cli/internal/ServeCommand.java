package org.dodai.cli.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.osgi.framework.BundleException;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code dodai serve}. */
@CommandLine.Command(name = "serve", description = "Serve the workbench and the HTTP API until Ctrl+C.")
final class ServeCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;
    private static final int LARGEST_LIMIT = 100_000_000;
    private static final int LARGEST_BODY_MIB = 1024;

    /** The web bundle has the defaults, and takes each limit by the name of its option. */
    private record Limit(String key, int most, String description) {}

    private static final List<Limit> LIMITS = List.of(
            new Limit("max-body-mib", LARGEST_BODY_MIB, "Largest request, in MiB (default: 32)."),
            new Limit("max-files", LARGEST_LIMIT, "Most files in a request (default: 200)."),
            new Limit("max-runs", LARGEST_LIMIT, "Most cases at work at once (default: 64)."),
            new Limit("max-jobs", LARGEST_LIMIT, "Most jobs and long runs among them (default: 16)."),
            new Limit("max-run-seconds", LARGEST_LIMIT, "Most work for an answer that is waited for (default: 60)."),
            new Limit("max-job-seconds", LARGEST_LIMIT, "Most work for a job (default: 3600)."),
            new Limit("keep-jobs", LARGEST_LIMIT, "Most finished jobs to keep (default: 50)."),
            new Limit("keep-seconds", LARGEST_LIMIT, "How long to keep a finished job (default: 3600)."));

    private final Root root;
    private final CommandLine.Model.CommandSpec spec;

    @Option(names = "--port", paramLabel = "N", order = 1, description = "Port, or 0 for any free one (default: 8080).")
    private int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            order = 2,
            description = "Address to listen on (default: 127.0.0.1). Beyond this machine, a token is required.")
    private String host = "127.0.0.1";

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            order = 3,
            description = "Require this token (default: $DODAI_TOKEN, or a new one if one is required).")
    private String token = System.getenv().getOrDefault("DODAI_TOKEN", "");

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            order = 4,
            description = "A name by which others reach this server. Requires a token. May be repeated.")
    private List<String> allowedHosts = new ArrayList<>();

    private ServeCommand(Root root) {
        this.root = root;
        spec = CommandLine.Model.CommandSpec.forAnnotatedObject(this);
    }

    static CommandLine.Model.CommandSpec of(Root root) {
        ServeCommand command = new ServeCommand(root);
        for (Limit limit : LIMITS) {
            command.spec.addOption(CommandLine.Model.OptionSpec.builder("--" + limit.key())
                    .type(Integer.class)
                    .paramLabel("N")
                    .order(10 + LIMITS.indexOf(limit))
                    .description(limit.description())
                    .build());
        }
        return command.spec;
    }

    @Override
    public Integer call() throws IOException, BundleException {
        requireWithin("port", port, 0, LAST_PORT);
        Access access = Access.of(host, token, allowedHosts);
        Map<String, String> settings = limits();
        settings.put("token", access.token());
        settings.put("allow-host", String.join(",", access.names()));
        Console console = root.console();
        try (WebServer server = WebServer.find()) {
            String url = access.url(server.start(access.address(), port, settings));
            console.print(
                    Text.of("Dodai is at {0}\n", "Dodai のアドレス: {0}\n", url).in(console.language()));
            if (!access.address().isLoopbackAddress()) {
                console.warn(Text.of(
                        "other machines can connect, and the token and the cases travel unencrypted.",
                        "他の計算機から接続できます。トークンとケースは暗号化されずに送られます。"));
            }
            console.say(Text.of("Open it in a browser. Ctrl+C stops it.", "ブラウザーで開いてください。Ctrl+C で終了します。"));
            server.await();
        }
        return Console.DONE;
    }

    private Map<String, String> limits() {
        Map<String, String> given = new HashMap<>();
        for (Limit limit : LIMITS) {
            Integer value = spec.findOption(limit.key()).getValue();
            if (value != null) {
                requireWithin(limit.key(), value, 1, limit.most());
                given.put(limit.key(), value.toString());
            }
        }
        return given;
    }

    private static void requireWithin(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InputException(Text.of(
                    "--{0} is {1}; it must be from {2} to {3}",
                    "--{0} が {1} です。{2}～{3} を指定してください", option, value, least, most));
        }
    }
}
