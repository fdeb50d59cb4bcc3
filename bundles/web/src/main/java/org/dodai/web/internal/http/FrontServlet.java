package org.dodai.web.internal.http;

import jakarta.servlet.Servlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Semaphore;
import org.dodai.api.Language;
import org.dodai.api.Text;
import org.dodai.web.internal.Configuration;
import org.dodai.web.internal.Settings;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The one servlet, so that no route can be reached but through the gate and the limits. */
@Component(service = Servlet.class, property = "osgi.http.whiteboard.servlet.pattern=/*", immediate = true)
public final class FrontServlet extends HttpServlet {
    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    volatile List<Routes> routes = List.of();

    private final Settings settings;
    private final Gate gate;
    private final Semaphore bodyRoom;
    private final StaticFiles files = new StaticFiles();

    @Activate
    public FrontServlet(@Reference Configuration configuration) {
        settings = configuration.settings();
        gate = new Gate(settings);
        bodyRoom = Body.room(settings.maxBodyBytes());
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Language language = Language.ENGLISH;
        Reply reply;
        try (Body body = new Body(request, settings.maxBodyBytes(), bodyRoom)) {
            Query query = Query.parse(request.getQueryString());
            language = query.language();
            reply = admitted(request, query, body);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            reply = Problem.of(e).reply(language);
        }
        reply.headers().forEach(response::setHeader);
        String tag = reply.headers().get("ETag");
        if (tag != null && tag.equals(request.getHeader("If-None-Match"))) {
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
            return;
        }
        response.setStatus(reply.status());
        response.setContentLength(reply.body().length);
        response.getOutputStream().write(reply.body());
    }

    private Reply admitted(HttpServletRequest request, Query query, Body body) throws IOException {
        Credentials credentials = new Credentials(request);
        gate.admit(credentials.visit());
        String path = Objects.requireNonNullElse(request.getPathInfo(), "/");
        Optional<String> token = path.equals("/") ? query.one("token") : Optional.empty();
        if (token.isPresent() && settings.token().isPresent()) {
            gate.requireToken(List.of(token.get()));
            return credentials.signIn(token.get());
        }
        gate.requireToken(credentials.tokens());
        return routed(request.getMethod().equals("HEAD") ? "GET" : request.getMethod(), path, query, body);
    }

    private Reply routed(String method, String path, Query query, Body body) throws IOException {
        Set<String> allowed = new TreeSet<>();
        for (Routes group : routes) {
            for (Route route : group.routes()) {
                Optional<Map<String, String>> variables = route.match(path);
                if (variables.isPresent() && route.method().equals(method)) {
                    route.parameters().ifPresent(query::allowOnly);
                    return route.handler().answer(new Call(variables.get(), query, body, settings.maxFiles()));
                }
                variables.ifPresent(found -> allowed.add(route.method()));
            }
        }
        Optional<Reply> file = files.find(path);
        if (file.isPresent() && method.equals("GET")) {
            return file.get();
        }
        file.ifPresent(found -> allowed.add("GET"));
        if (allowed.isEmpty()) {
            throw new Problem(
                    Problem.Kind.NOT_FOUND,
                    Text.of(
                            "There is nothing at {0}. /api/v1/openapi.json lists the routes.",
                            "{0} は存在しません。ルートの一覧は /api/v1/openapi.json にあります。", path));
        }
        String methods = String.join(", ", allowed);
        return new Problem(
                        Problem.Kind.METHOD_NOT_ALLOWED,
                        Text.of("{0} takes {1}.", "{0} で使えるメソッドは {1} です。", path, methods))
                .reply(query.language())
                .withHeader("Allow", methods);
    }
}
