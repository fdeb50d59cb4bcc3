package org.dodai.spark.internal;

import java.util.Optional;
import java.util.function.Predicate;
import org.dodai.api.AnalysisException;
import org.dodai.api.Text;
import org.dodai.api.study.Backend;
import org.dodai.api.study.Job;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs blocks on Apache Spark. It connects when work first outlasts a moment, and stays connected until the bundle stops. */
@Component(service = Backend.class)
public final class SparkBackend implements Backend {
    private static final Logger LOG = LoggerFactory.getLogger(SparkBackend.class);

    private final BundleContext context;
    private Optional<Connection> connection = Optional.empty();

    @Activate
    public SparkBackend(BundleContext context) {
        this.context = context;
    }

    @Override
    public String id() {
        return "spark";
    }

    @Override
    public Text title() {
        return Text.of("An Apache Spark cluster", "Apache Spark クラスター");
    }

    @Override
    public boolean isRemote() {
        return true;
    }

    @Override
    public <T> void run(Job<T> job, Dispatch dispatch, Predicate<T> collector) {
        Connection.requireMaster(dispatch.address());
        Waves<T> waves = new Waves<>(job, collector);
        if (waves.begin()) {
            connect(dispatch.address())
                    .use(cluster -> waves.finish(cluster, dispatch.recipe().get()));
            LOG.info("{} blocks came from {}", waves.fetched(), dispatch.address());
        }
    }

    @Deactivate
    synchronized void stop() {
        connection.ifPresent(Connection::close);
        connection = Optional.empty();
    }

    private synchronized Connection connect(String master) {
        if (connection.isEmpty()) {
            connection = Optional.of(new Connection(master, context));
        }
        if (!connection.get().master().equals(master)) {
            throw new AnalysisException(Text.of(
                    "Spark allows one cluster in a process, and this one uses {0}.",
                    "Spark は 1 つのプロセスで 1 つのクラスターしか使えません。このプロセスは {0} を使用中です。",
                    connection.get().master()));
        }
        return connection.get();
    }
}
