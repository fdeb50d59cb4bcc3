package org.dodai.web.internal;

import java.util.Map;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** The settings, from the configuration {@code org.dodai.web}, or else from framework properties that start with that name. */
@Component(service = Configuration.class, configurationPid = Configuration.PID)
public final class Configuration {
    static final String PID = "org.dodai.web";

    private final Settings settings;

    @Activate
    public Configuration(BundleContext context, Map<String, Object> properties) {
        settings = Settings.read(key -> Optional.ofNullable(properties.get(key))
                .map(Object::toString)
                .or(() -> Optional.ofNullable(context.getProperty(PID + "." + key))));
    }

    public Settings settings() {
        return settings;
    }
}
