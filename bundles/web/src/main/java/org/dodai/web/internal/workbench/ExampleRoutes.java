package org.dodai.web.internal.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.dodai.api.Text;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Value;
import org.dodai.web.internal.http.Call;
import org.dodai.web.internal.http.Problem;
import org.dodai.web.internal.http.Reply;
import org.dodai.web.internal.http.Route;
import org.dodai.web.internal.http.Routes;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** What the page needs from the bundles' own files: the examples with their data, and which build this is. */
@Component(service = Routes.class)
public final class ExampleRoutes implements Routes {
    private static final String FOLDER = "/examples/";
    private static final Pattern CASE_MARK = Pattern.compile("(?m)^dodai:");

    private final Map<String, URL> files = new TreeMap<>();
    private final Build build;

    @Activate
    public ExampleRoutes(BundleContext context) {
        build = new Build(context);
        for (URL entry : Collections.list(context.getBundle().findEntries(FOLDER, "*.*", true))) {
            files.put(entry.getPath().substring(FOLDER.length()), entry);
        }
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get("/workbench/examples", this::list),
                Route.get("/workbench/example", this::file),
                Route.get("/workbench/build", call -> Reply.text("text/plain", build.fingerprint())));
    }

    private Reply list(Call call) throws IOException {
        List<Value> cases = new ArrayList<>();
        for (String path : files.keySet()) {
            String text = path.endsWith(".yaml") ? new String(read(path), StandardCharsets.UTF_8) : "";
            if (CASE_MARK.matcher(text).find()) {
                cases.add(Fields.builder().put("path", path).put("text", text).build());
            }
        }
        Fields all = Fields.builder()
                .put("cases", new Value.Items(cases))
                .put("files", Value.list(files.keySet(), Value::of))
                .build();
        return Reply.json(all, call.language());
    }

    private Reply file(Call call) throws IOException {
        return Reply.of("application/octet-stream", read(call.query("path").orElse("")));
    }

    private byte[] read(String path) throws IOException {
        URL entry = files.get(path);
        if (entry == null) {
            throw new Problem(
                    Problem.Kind.NOT_FOUND, Text.of("The examples have no file {0}.", "例題にファイル {0} はありません。", path));
        }
        try (InputStream in = entry.openStream()) {
            return in.readAllBytes();
        }
    }
}
