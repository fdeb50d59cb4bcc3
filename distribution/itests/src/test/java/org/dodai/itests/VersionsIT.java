package org.dodai.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dodai.launcher.EmbeddedFramework;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

/** What the framework and the API check need in order to tell a compatible change from a break. */
class VersionsIT {
    private static final String PACKAGE = BundleRevision.PACKAGE_NAMESPACE;

    private static EmbeddedFramework dodai;
    private static List<BundleWiring> bundles;
    private static List<BundleCapability> exports;

    @BeforeAll
    static void start() throws Exception {
        dodai = EmbeddedFramework.on(Product.HOME).start();
        bundles = Stream.of(dodai.context().getBundles())
                .filter(bundle -> bundle.getSymbolicName().startsWith("org.dodai."))
                .map(bundle -> bundle.adapt(BundleWiring.class))
                .toList();
        exports = bundles.stream()
                .flatMap(bundle -> bundle.getCapabilities(PACKAGE).stream())
                .toList();
    }

    @AfterAll
    static void stop() throws Exception {
        dodai.close();
    }

    /** Without the annotation, bnd gives a package the version of its bundle, which says nothing of the package. */
    @Test
    void everyExportedPackageHasASemanticVersionOfItsOwn() {
        assertThat(exports).isNotEmpty().allSatisfy(export -> {
            assertThat(export.getAttributes().get("version")).asString().matches("[1-9]\\d*\\.\\d+\\.\\d+");
            assertThat(annotated(export, folder(export) + "/package-info.class", "Version"))
                    .as("@Version on %s", folder(export))
                    .isTrue();
        });
    }

    @Test
    void everyImportOfOneHasAnUpperBound() {
        assertThat(bundles.stream()
                        .flatMap(bundle -> bundle.getRequirements(PACKAGE).stream())
                        .map(wanted -> wanted.getDirectives().get("filter"))
                        .filter(filter -> filter.contains("=org.dodai.")))
                .isNotEmpty()
                .allMatch(filter -> filter.contains("(!(version>="));
    }

    @Test
    void everyExportedInterfaceSaysWhoImplementsIt() throws Exception {
        Map<String, Boolean> marked = new TreeMap<>();
        for (BundleCapability export : exports) {
            BundleWiring bundle = export.getRevision().getWiring();
            for (String file : bundle.listResources(folder(export), "*.class", BundleWiring.LISTRESOURCES_LOCAL)) {
                Class<?> type =
                        bundle.getBundle().loadClass(file.replace(".class", "").replace('/', '.'));
                if (type.isInterface() && isVisible(type)) {
                    marked.put(
                            type.getName(),
                            annotated(export, file, "ConsumerType") != annotated(export, file, "ProviderType"));
                }
            }
        }
        assertThat(marked).containsKey("org.dodai.api.model.StructureType");
        marked.values().removeIf(Boolean::booleanValue);
        assertThat(marked.keySet())
                .as("interfaces that need @ConsumerType or @ProviderType")
                .isEmpty();
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static String folder(BundleCapability export) {
        return export.getAttributes().get(PACKAGE).toString().replace('.', '/');
    }

    /** These annotations are in the class file, but not there for reflection. */
    private static boolean annotated(BundleCapability export, String file, String annotation) throws IOException {
        try (InputStream in = export.getRevision().getBundle().getEntry(file).openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
                    .contains("Lorg/osgi/annotation/versioning/" + annotation + ";");
        }
    }
}
