package org.dodai.cli.internal;

import java.io.OutputStream;
import java.util.List;
import org.dodai.cli.Command;
import org.dodai.engine.Engine;
import org.dodai.engine.Plugins;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command as an OSGi service. */
@Component(service = Command.class)
public final class CommandComponent implements Command {
    private final Cli cli;

    @Activate
    public CommandComponent(@Reference Engine engine, @Reference Plugins plugins, BundleContext context) {
        cli = new Cli(engine, PluginLoader.of(plugins, engine, context.getProperty("dodai.plugins")));
    }

    @Override
    public int run(List<String> arguments, OutputStream out, OutputStream err, boolean terminal) {
        return cli.run(arguments, out, err, terminal);
    }
}
