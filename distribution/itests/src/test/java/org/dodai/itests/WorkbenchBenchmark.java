package org.dodai.itests;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times an edit of the gravity wall in the browser. It is no part of the build: {@code distribution/benchmarks/run workbench} runs it. */
class WorkbenchBenchmark {
    private static final int EDITS = 200;

    /** From the input event to the end of the frame that paints the new drawing and verdict. */
    private static final String EDIT = """
            const [field, width, done] = arguments;
            const start = performance.now();
            const watcher = new MutationObserver(() => {
              const drawing = document.querySelector("[data-state=current] sheet-picture")?.shadowRoot.textContent;
              if (!drawing?.includes(`B = ${width} m`)) return;
              watcher.disconnect();
              requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));
            });
            watcher.observe(document.querySelector(".checks"), { attributes: true });
            field.value = width;
            field.dispatchEvent(new InputEvent("input"));
            """;

    @Test
    void fromEditToVerdict(@TempDir Path folder) throws Exception {
        Chromium chromium = Chromium.find();
        try (Server server = Server.start(folder)) {
            WorkbenchPage page = new WorkbenchPage(chromium.start(folder), server.uri(), folder);
            try {
                page.startAfresh();
                page.openExample("gravity-wall.yaml");
                page.verdict();
                double[] millis = IntStream.rangeClosed(1, EDITS)
                        .mapToDouble(i -> edit(page, 2.5 + i / 100.0))
                        .toArray();
                double[] sorted = DoubleStream.of(millis).sorted().toArray();
                System.out.printf(
                        Locale.ROOT,
                        "%d edits on a server just started: first %.0f ms, median %.0f ms, 95%% within %.0f ms, worst %.0f ms%n",
                        EDITS,
                        millis[0],
                        sorted[EDITS / 2],
                        sorted[EDITS * 95 / 100],
                        sorted[EDITS - 1]);
            } finally {
                page.browser().quit();
            }
        }
    }

    private static double edit(WorkbenchPage page, double width) {
        Object millis = page.browser()
                .executeAsyncScript(
                        EDIT, page.field("structure.base_width"), String.format(Locale.ROOT, "%.3f", width));
        return ((Number) millis).doubleValue();
    }
}
