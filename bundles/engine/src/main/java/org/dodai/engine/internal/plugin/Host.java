package org.dodai.engine.internal.plugin;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.dodai.engine.Catalog.Fault;

/** What the engine learns from the container that supplies its services. */
public interface Host {
    /** Returns a host without OSGi, where the faults are those met in making the services. */
    static Host plain(List<Fault> faults) {
        return new Host() {
            @Override
            public Origin origin(Class<?> type) {
                return Origin.ofPackage(type);
            }

            @Override
            public List<Fault> faults() {
                return faults;
            }
        };
    }

    Origin origin(Class<?> type);

    /** Returns what is wrong with plug-ins that have not got as far as offering their services. */
    List<Fault> faults();

    /** Returns the features that would bring a service of this name, if this distribution was assembled without them. */
    default List<String> featuresWith(String id) {
        return List.of();
    }

    /** Returns a digest of the code that these classes come with, which can change while its version does not. */
    default String digest(Collection<Class<?>> types) throws IOException {
        return CodeDigest.onClassPath(types);
    }

    default boolean isBuiltIn(Object service) {
        return origin(service.getClass()).isBuiltInBeside(origin(Host.class));
    }
}
