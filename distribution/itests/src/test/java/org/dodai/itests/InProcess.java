package org.dodai.itests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.dodai.launcher.EmbeddedFramework;
import org.osgi.framework.BundleException;

/** The assembled command on one framework in this process, so that hundreds of command lines cost one start. */
final class InProcess implements AutoCloseable {
    private final EmbeddedFramework framework;
    private final Object command;

    InProcess() throws IOException, BundleException {
        framework = EmbeddedFramework.on(Product.HOME).start();
        command = framework.service("org.dodai.cli.Command");
    }

    Product.Ended run(Object... arguments) throws ReflectiveOperationException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = (Integer) command.getClass()
                .getMethod("run", List.class, OutputStream.class, OutputStream.class, boolean.class)
                .invoke(command, Stream.of(arguments).map(Object::toString).toList(), out, err, false);
        return new Product.Ended(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    @Override
    public void close() throws BundleException {
        framework.close();
    }
}
