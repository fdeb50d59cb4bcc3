package org.dodai.spark.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** Packs what an executor needs to start the same Dodai as this one. */
final class Luggage {
    private Luggage() {}

    static byte[] of(BundleContext context) throws IOException {
        String named = context.getProperty("dodai.home");
        if (named == null) {
            throw new IOException("Spark is used from the stand-alone distribution, and dodai.home is not set");
        }
        Path home = Path.of(named).toRealPath();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            add(zip, "feature.xml", home.resolve("feature.xml"));
            try (DirectoryStream<Path> jars = Files.newDirectoryStream(home.resolve("lib"), "*.jar")) {
                for (Path jar : jars) {
                    add(zip, "lib/" + jar.getFileName(), jar);
                }
            }
            for (Bundle bundle : context.getBundles()) {
                boolean fragment = bundle.getHeaders("").get(Constants.FRAGMENT_HOST) != null;
                if (bundle.getBundleId() != Constants.SYSTEM_BUNDLE_ID
                        && !bundle.equals(context.getBundle())
                        && bundle.getState() == (fragment ? Bundle.RESOLVED : Bundle.ACTIVE)) {
                    Path jar = jarOf(bundle);
                    boolean builtIn = Files.isSameFile(jar.resolveSibling("."), home.resolve("bundles"));
                    // A plug-in's own name might not be writable in the executor's locale.
                    add(
                            zip,
                            builtIn ? "bundles/" + jar.getFileName() : "plugins/" + bundle.getBundleId() + ".jar",
                            jar);
                }
            }
        }
        return bytes.toByteArray();
    }

    static Path jarOf(Bundle bundle) throws IOException {
        String location = bundle.getLocation().replaceFirst("^reference:", "");
        if (!location.startsWith("file:")) {
            throw new IOException("the bundle " + bundle.getSymbolicName() + " was not installed from a file");
        }
        return Path.of(URI.create(location));
    }

    private static void add(ZipOutputStream zip, String name, Path file) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        Files.copy(file, zip);
    }
}
