package org.dodai.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dodai.api.InputException;
import org.dodai.api.Location;
import org.dodai.api.Text;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** Installs the bundles of a folder into the running framework. */
record Plugins(BundleContext context) {
    /** Returns a message for each jar that could not be started. The others work regardless. */
    List<Text> install(Path folder) {
        List<Text> failures = new ArrayList<>();
        Map<Path, Bundle> installed = new LinkedHashMap<>();
        for (Path jar : jars(folder)) {
            try {
                Bundle bundle = context.installBundle(jar.toUri().toString());
                if (bundle.getSymbolicName() == null) {
                    throw new BundleException("the manifest has no Bundle-SymbolicName");
                }
                installed.put(jar, bundle);
            } catch (BundleException e) {
                failures.add(failure(jar, e));
            }
        }
        // All are installed before any starts, since they may need each other.
        installed.forEach((jar, bundle) -> {
            try {
                if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                    bundle.start();
                }
            } catch (BundleException e) {
                failures.add(failure(jar, e));
            }
        });
        return failures;
    }

    private static List<Path> jars(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException(
                    new Location(folder.toString(), 0, ""),
                    Text.of("--plugins needs a folder that can be read", "--plugins には読み取れるフォルダーを指定してください"));
        }
    }

    private static Text failure(Path jar, BundleException cause) {
        return Text.of(
                "The plug-in {0} was not started: {1}",
                "プラグイン {0} を開始できません: {1}", jar, String.valueOf(cause.getMessage()));
    }
}
