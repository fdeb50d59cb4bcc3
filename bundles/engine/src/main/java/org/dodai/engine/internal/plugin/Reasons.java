package org.dodai.engine.internal.plugin;

import java.util.List;
import org.dodai.api.Text;

/** What is said of a component alike in a framework and on a class path. */
public final class Reasons {
    private Reasons() {}

    public static Text unsatisfied(String component, List<String> services) {
        return Text.of(
                "its component {0} needs a service that no bundle offers: {1}",
                "コンポーネント {0} が必要とするサービスを提供するバンドルがありません: {1}", component, Text.list(services));
    }

    public static Text notCreated(String component, Text cause) {
        return Text.of("its component {0} could not be created: {1}", "コンポーネント {0} を生成できません: {1}", component, cause);
    }
}
