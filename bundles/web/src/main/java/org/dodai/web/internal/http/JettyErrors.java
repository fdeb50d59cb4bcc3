package org.dodai.web.internal.http;

import java.nio.ByteBuffer;
import org.apache.felix.http.jetty.ConnectorFactory;
import org.dodai.api.Language;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.LocalConnector;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.servlet.runtime.HttpServiceRuntime;

/** Has Jetty answer the requests that it refuses by itself, such as one with a broken URL, as the API does. */
@Component(immediate = true, reference = @Reference(name = "jetty", service = HttpServiceRuntime.class))
public final class JettyErrors {
    private Runnable undo = () -> {};

    /** Felix shows its server only to a maker of connectors, so one that opens no socket is offered for a moment. */
    @Activate
    void install(BundleContext context) {
        ConnectorFactory glimpse = server -> {
            takeOver(server);
            return new LocalConnector(server);
        };
        context.registerService(ConnectorFactory.class, glimpse, null).unregister();
    }

    @Deactivate
    void remove() {
        undo.run();
    }

    private void takeOver(Server server) {
        Request.Handler former = server.getErrorHandler();
        undo = () -> server.setErrorHandler(former);
        server.setErrorHandler(JettyErrors::answer);
    }

    private static boolean answer(Request request, Response response, Callback callback) {
        int status = response.getStatus();
        String reason = status < 500 && request.getAttribute(ErrorHandler.ERROR_MESSAGE) instanceof String message
                ? message
                : HttpStatus.getMessage(status);
        Reply reply = Problem.ofStatus(status, reason).reply(Language.ENGLISH);
        reply.headers().forEach(response.getHeaders()::put);
        response.write(true, ByteBuffer.wrap(reply.body()), callback);
        return true;
    }
}
