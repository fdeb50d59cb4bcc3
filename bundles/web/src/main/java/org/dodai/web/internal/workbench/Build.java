package org.dodai.web.internal.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** Tells one build of Dodai and its plug-ins from another. Their versions would not, as a jar is often mended under the same one. */
final class Build {
    private record Revision(long bundle, long installed) {}

    private final BundleContext context;
    private Map<Revision, Long> checksums = Map.of();

    Build(BundleContext context) {
        this.context = context;
    }

    /** Returns a word that depends on the bundles' contents alone, so that it outlasts a restart. */
    synchronized String fingerprint() throws IOException {
        Map<Revision, Long> present = new HashMap<>();
        for (Bundle bundle : context.getBundles()) {
            if (usesDodai(bundle) && !bundle.equals(context.getBundle())) {
                Revision revision = new Revision(bundle.getBundleId(), bundle.getLastModified());
                Long known = checksums.get(revision);
                present.put(revision, known == null ? checksum(bundle) : known);
            }
        }
        checksums = present;
        return Long.toHexString(
                present.values().stream().mapToLong(Long::longValue).sum());
    }

    @SuppressWarnings("JdkObsolete") // OSGi gives the headers as a Dictionary.
    private static boolean usesDodai(Bundle bundle) {
        return bundle.getState() != Bundle.INSTALLED
                && List.of(Constants.IMPORT_PACKAGE, Constants.EXPORT_PACKAGE).stream()
                        .map(bundle.getHeaders("")::get)
                        .anyMatch(packages -> packages != null && packages.contains("org.dodai.api"));
    }

    private static long checksum(Bundle bundle) throws IOException {
        Enumeration<URL> entries = bundle.findEntries("/", "*.*", true);
        long sum = 0;
        for (URL entry : entries == null ? List.<URL>of() : Collections.list(entries)) {
            if (!entry.getPath().endsWith("/") && !entry.getPath().startsWith("/META-INF/")) {
                try (InputStream in = entry.openStream()) {
                    CRC32 checksum = new CRC32();
                    checksum.update(in.readAllBytes());
                    sum += checksum.getValue();
                }
            }
        }
        return sum;
    }
}
