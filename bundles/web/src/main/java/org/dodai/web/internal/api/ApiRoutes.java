package org.dodai.web.internal.api;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.dodai.api.InputException;
import org.dodai.api.Language;
import org.dodai.api.result.Report;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.web.internal.http.Call;
import org.dodai.web.internal.http.MediaTypes;
import org.dodai.web.internal.http.Problem;
import org.dodai.web.internal.http.Reply;
import org.dodai.web.internal.http.Route;
import org.dodai.web.internal.http.Routes;
import org.dodai.web.internal.http.Upload;
import org.dodai.web.internal.work.Runner;
import org.dodai.web.internal.work.SubmittedJob;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Version 1 of the HTTP API. {@code openapi.json} describes it. */
@Component(service = Routes.class)
public final class ApiRoutes implements Routes {
    private static final String BASE = "/api/v1";

    private final Engine engine;
    private final Runner runner;
    private final List<Route> routes = List.of(
            Route.post(BASE + "/run", this::run).taking("name", "set", "format", "download"),
            Route.post(BASE + "/jobs", this::submit).taking("name", "set"),
            Route.get(BASE + "/jobs/{id}", this::state).taking(),
            Route.delete(BASE + "/jobs/{id}", this::delete).taking(),
            Route.post(BASE + "/jobs/{id}/cancel", this::cancel).taking(),
            Route.get(BASE + "/jobs/{id}/result", this::result).taking("format", "download"),
            Route.post(BASE + "/inspect", this::inspect).taking("name", "reader", "part", "format", "download"),
            Route.get(BASE + "/schema", this::schema).taking(),
            Route.get(BASE + "/catalog", this::catalog).taking("format"),
            Route.get(BASE + "/catalog/{name}", this::describe).taking("format"),
            Route.get(BASE + "/catalog/{name}/starter", this::starter).taking(),
            Route.get(BASE + "/openapi.json", call -> description()).taking());

    @Activate
    public ApiRoutes(@Reference Engine engine, @Reference Runner runner) {
        this.engine = engine;
        this.runner = runner;
    }

    @Override
    public List<Route> routes() {
        return routes;
    }

    private Reply run(Call call) {
        Presentation presentation = presentation(call);
        Case input = call.postedCase();
        return runner.run(input, report -> presentation.show(report, input.name()));
    }

    private Reply submit(Call call) {
        SubmittedJob job = runner.submit(call.postedCase());
        return Reply.json(job.data(), call.language())
                .withStatus(202)
                .withHeader("Location", BASE + "/jobs/" + job.id());
    }

    private Reply state(Call call) {
        return Reply.json(job(call).data(), call.language());
    }

    private Reply delete(Call call) {
        runner.jobs().delete(call.path("id"));
        return Reply.empty(204);
    }

    private Reply cancel(Call call) {
        SubmittedJob job = job(call);
        job.cancel();
        return Reply.json(job.data(), call.language());
    }

    private Reply result(Call call) {
        Presentation presentation = presentation(call);
        SubmittedJob job = job(call);
        Report report = job.report();
        return runner.call(() -> presentation.show(report, job.caseName()));
    }

    private Reply inspect(Call call) {
        Presentation presentation = presentation(call);
        String reader = call.query("reader").orElse("");
        String part = call.query("part").orElse("");
        Upload file = call.postedFile();
        return runner.call(
                () -> presentation.show(engine.inspect(file.name(), file.content(), reader, part), file.name()));
    }

    private Reply schema(Call call) {
        return presentation(call).show(engine.catalog().schema(call.language()), "schema");
    }

    private Reply catalog(Call call) {
        return presentation(call).show(engine.catalog().list(), "catalog");
    }

    private Reply describe(Call call) {
        String name = call.path("name");
        return presentation(call).show(installed(() -> engine.catalog().describe(name)), name);
    }

    private Reply starter(Call call) {
        Language language = call.language();
        String yaml = installed(() -> engine.catalog().starterCase(call.path("name"), language));
        return Reply.of(MediaTypes.ofEnding("yaml"), yaml.getBytes(StandardCharsets.UTF_8));
    }

    private static Reply description() throws IOException {
        try (InputStream in = Objects.requireNonNull(ApiRoutes.class.getResourceAsStream("openapi.json"))) {
            return Reply.of(MediaTypes.ofEnding("json"), in.readAllBytes());
        }
    }

    private SubmittedJob job(Call call) {
        return runner.jobs().find(call.path("id"));
    }

    private Presentation presentation(Call call) {
        return Presentation.of(call, engine.catalog());
    }

    /** A name in a path that is not installed is a missing page, and not a faulty case. */
    private static <T> T installed(Supplier<T> lookUp) {
        try {
            return lookUp.get();
        } catch (InputException e) {
            throw new Problem(Problem.Kind.NOT_FOUND, e.errors().get(0).text());
        }
    }
}
