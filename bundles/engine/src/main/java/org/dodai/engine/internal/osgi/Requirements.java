package org.dodai.engine.internal.osgi;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;

/** Says what a bundle wants that the framework does not have. */
record Requirements(BundleContext context) {
    private static final int MOST_SHOWN = 3;
    private static final String PACKAGE = PackageNamespace.PACKAGE_NAMESPACE;

    /** Returns one reason, or none if everything that it requires is there. */
    List<Text> unmet(Bundle bundle) {
        BundleRevision revision = bundle.adapt(BundleRevision.class);
        if (revision == null) {
            return List.of();
        }
        List<BundleRequirement> unmet = revision.getDeclaredRequirements(null).stream()
                .filter(each -> isMandatory(each)
                        && providers(each)
                                .allMatch(provider ->
                                        !provider.equals(bundle) && provider.getState() == Bundle.INSTALLED))
                .toList();
        Optional<BundleRequirement> api = unmet.stream()
                .filter(each ->
                        name(each).startsWith("org.dodai.api") && !offered(each).isEmpty())
                .findFirst();
        if (api.isPresent()) {
            return List.of(Text.of(
                            "it was built for another version of Dodai's API. Build it again against this one.",
                            "異なる版の Dodai API 向けにビルドされています。この版に合わせてビルドし直してください。")
                    .then(describe(api.get())));
        }
        if (unmet.isEmpty()) {
            return List.of();
        }
        Text reason = unmet.stream()
                .limit(MOST_SHOWN)
                .map(this::describe)
                .reduce(Text.of("it cannot start.", "開始できません。"), Text::then);
        return List.of(
                unmet.size() > MOST_SHOWN
                        ? reason.then(Text.of("It lacks {0} more.", "ほかに {0} 件が不足しています。", unmet.size() - MOST_SHOWN))
                        : reason);
    }

    private Text describe(BundleRequirement requirement) {
        Optional<Bundle> waiting = providers(requirement).findFirst();
        if (waiting.isPresent()) {
            return Text.of(
                    "It needs the bundle {0}, which has not started either.",
                    "バンドル {0} が必要ですが、これも開始されていません。", waiting.get().getSymbolicName());
        }
        if (requirement.getNamespace().equals(ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE)) {
            return Text.of(
                    "It needs Java {0}, and this is Java {1}.",
                    "Java {0} が必要ですが、実行中のものは Java {1} です。",
                    find(requirement, "\\(version=([^)]+)").orElse(filter(requirement)),
                    Runtime.version().feature());
        }
        if (!requirement.getNamespace().equals(PACKAGE)) {
            return Text.of(
                    "It needs {0} {1}, which no bundle provides.",
                    "{0} {1} が必要ですが、提供するバンドルがありません。", requirement.getNamespace(), filter(requirement));
        }
        List<String> offered = offered(requirement);
        return offered.isEmpty()
                ? Text.of(
                        "It needs the package {0} ({1}), which no bundle exports.",
                        "パッケージ {0}（{1}）が必要ですが、エクスポートするバンドルがありません。", name(requirement), versions(requirement))
                : Text.of(
                        "It needs the package {0} ({1}), and what is installed is {2}.",
                        "パッケージ {0}（{1}）が必要ですが、インストールされているのは {2} です。",
                        name(requirement),
                        versions(requirement),
                        Text.list(offered));
    }

    private static Text versions(BundleRequirement requirement) {
        String low = find(requirement, "(?<!!)\\(version>=([^)]+)").orElse("0.0.0");
        return find(requirement, "!\\(version>=([^)]+)")
                .map(high -> Text.of("version {0} or later, before {1}", "版 {0} 以上 {1} 未満", low, high))
                .or(() -> find(requirement, "(?<!!)\\(version<=([^)]+)")
                        .map(high -> Text.of("version {0} to {1}", "版 {0}～{1}", low, high)))
                .orElse(
                        low.equals("0.0.0")
                                ? Text.of("any version", "版は任意")
                                : Text.of("version {0} or later", "版 {0} 以上", low));
    }

    /** Returns the versions in which the package is exported. */
    private List<String> offered(BundleRequirement requirement) {
        String name = name(requirement);
        return Arrays.stream(context.getBundles())
                .map(bundle -> bundle.adapt(BundleRevision.class))
                .filter(Objects::nonNull)
                .flatMap(revision -> revision.getDeclaredCapabilities(PACKAGE).stream())
                .map(BundleCapability::getAttributes)
                .filter(attributes -> name.equals(attributes.get(PACKAGE)))
                .map(attributes -> String.valueOf(attributes.get(PackageNamespace.CAPABILITY_VERSION_ATTRIBUTE)))
                .distinct()
                .sorted()
                .toList();
    }

    private Stream<Bundle> providers(BundleRequirement requirement) {
        return context
                .getBundle(Constants.SYSTEM_BUNDLE_ID)
                .adapt(FrameworkWiring.class)
                .findProviders(requirement)
                .stream()
                .map(capability -> capability.getRevision().getBundle());
    }

    private static boolean isMandatory(BundleRequirement requirement) {
        Map<String, String> directives = requirement.getDirectives();
        return directives
                        .getOrDefault(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, Namespace.RESOLUTION_MANDATORY)
                        .equals(Namespace.RESOLUTION_MANDATORY)
                && directives
                        .getOrDefault(Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, Namespace.EFFECTIVE_RESOLVE)
                        .equals(Namespace.EFFECTIVE_RESOLVE);
    }

    private static String name(BundleRequirement requirement) {
        return find(requirement, Pattern.quote(PACKAGE) + "=([^)]+)").orElse("");
    }

    /** The framework tells of a requirement only by its LDAP filter. */
    private static Optional<String> find(BundleRequirement requirement, String pattern) {
        Matcher matcher = Pattern.compile(pattern).matcher(filter(requirement));
        return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
    }

    private static String filter(BundleRequirement requirement) {
        return requirement.getDirectives().getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, "");
    }
}
