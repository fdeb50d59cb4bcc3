package org.dodai.cli.internal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.dodai.api.AnalysisException;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Starts and stops the web feature. It names none of its classes, since the command line also runs without it. */
final class WebServer implements AutoCloseable {
    private static final String WEB = "org.dodai.web";
    private static final String JETTY_SETTINGS =
            "(&(objectClass=org.osgi.service.cm.ManagedService)(service.pid=org.apache.felix.http))";
    private static final String RUNTIME = "(objectClass=org.osgi.service.servlet.runtime.HttpServiceRuntime)";
    private static final String PORT = "org.osgi.service.http.port";

    /** Room for a burst of connections, which Java's default of 50 would make wait for a second. */
    private static final int BACKLOG = 512;

    private final BundleContext context;
    private final Bundle web;
    private final ServiceReference<?> jetty;
    private final Bundle jettyBundle;

    private WebServer(BundleContext context, Bundle web, ServiceReference<?> jetty) {
        this.context = context;
        this.web = web;
        this.jetty = jetty;
        jettyBundle = jetty.getBundle();
    }

    static WebServer find() {
        Optional<BundleContext> context =
                Optional.ofNullable(FrameworkUtil.getBundle(WebServer.class)).map(Bundle::getBundleContext);
        return context.flatMap(found -> Stream.of(found.getBundles())
                        .filter(bundle -> WEB.equals(bundle.getSymbolicName()))
                        .findFirst()
                        .flatMap(web -> service(found, JETTY_SETTINGS).map(jetty -> new WebServer(found, web, jetty))))
                .orElseThrow(() -> new InputException(Text.of(
                        "this distribution has no server; add the feature dodai-web",
                        "この配布物にはサーバーがありません。フィーチャー dodai-web を追加してください")));
    }

    /** Returns the port on which the server now answers. */
    int start(InetAddress address, int port, Map<String, String> settings) throws BundleException {
        requireFree(address, port);
        // The bundle reads its settings as it starts, and Jetty listens only after that.
        web.stop(Bundle.STOP_TRANSIENT);
        settings.forEach((key, value) -> System.setProperty(WEB + "." + key, value));
        web.start(Bundle.START_TRANSIENT);
        configureJetty(Map.of(
                "org.apache.felix.http.host",
                address.getHostAddress(),
                PORT,
                String.valueOf(port),
                "org.apache.felix.http.jetty.acceptQueueSize",
                String.valueOf(BACKLOG)));
        return service(context, RUNTIME)
                .map(runtime -> runtime.getProperty(PORT))
                .map(number -> Integer.valueOf(number.toString()))
                .orElseThrow(() -> new AnalysisException(Text.of("the server did not start", "サーバーを起動できませんでした")));
    }

    /** Waits for an interrupt. A signal ends the process instead, once the work has been cancelled and the port closed. */
    void await() {
        Thread hook = new Thread(this::close);
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Runtime.getRuntime().removeShutdownHook(hook);
        }
    }

    @Override
    public void close() {
        try {
            web.stop(Bundle.STOP_TRANSIENT);
            jettyBundle.stop(Bundle.STOP_TRANSIENT);
        } catch (BundleException | IllegalStateException expected) {
            // The framework is going down, and takes them with it.
        } finally {
            // The host may outlive the server, and must not be left holding its token.
            System.clearProperty(WEB + ".token");
        }
    }

    /** Jetty would only log that it cannot listen, with a stack trace. */
    private static void requireFree(InetAddress address, int port) {
        try {
            new ServerSocket(port, 1, address).close();
        } catch (IOException e) {
            throw new InputException(Text.of(
                    "cannot listen on port {0} of {1} ({2}). Choose another with --port, or any free one with --port 0.",
                    "{1} のポート {0} で待ち受けできません（{2}）。--port で別のポートを指定してください（--port 0 なら空きを探します）。",
                    port,
                    address.getHostAddress(),
                    String.valueOf(e.getMessage())));
        }
    }

    /** Does what Configuration Admin would, which the stand-alone distribution does without. */
    private void configureJetty(Map<String, String> settings) {
        Object managed = context.getService(jetty);
        try {
            managed.getClass()
                    .getMethod("updated", Dictionary.class)
                    .invoke(managed, FrameworkUtil.asDictionary(new HashMap<>(settings)));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Jetty cannot be configured", e);
        }
    }

    private static Optional<ServiceReference<?>> service(BundleContext context, String filter) {
        try {
            ServiceReference<?>[] found = context.getAllServiceReferences(null, filter);
            return found == null ? Optional.empty() : Optional.of(found[0]);
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(filter, e);
        }
    }
}
