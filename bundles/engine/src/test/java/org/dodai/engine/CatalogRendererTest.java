package org.dodai.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.OutputStream;
import java.lang.reflect.Method;
import java.util.List;
import org.dodai.api.AnalysisException;
import org.dodai.api.Language;
import org.dodai.api.Text;
import org.dodai.api.result.Renderer;
import org.dodai.api.result.Report;
import org.junit.jupiter.api.Test;

/** The catalog hands out its renderers behind a guard. */
class CatalogRendererTest {
    private static final Renderer FAULTY = new Renderer() {
        @Override
        public String id() {
            return "faulty";
        }

        @Override
        public Text title() {
            return Text.plain("Faulty");
        }

        @Override
        public List<String> fileEndings() {
            return List.of("bad");
        }

        @Override
        public void render(Report report, Language language, OutputStream out) {
            throw new NoSuchMethodError("Table.rows()");
        }
    };

    private final Catalog catalog = Engine.of(List.of(FAULTY)).catalog();

    @Test
    void anErrorInWritingBecomesAMessage() {
        assertThatThrownBy(() -> catalog.rendererForFile("wall.bad")
                        .render(catalog.list(), Language.ENGLISH, OutputStream.nullOutputStream()))
                .isInstanceOf(AnalysisException.class)
                .hasMessageContainingAll("compiled against another version", "Table.rows()");
    }

    @Test
    void theGuardLeavesNoMethodToItsDefault() {
        assertThat(catalog.renderer("faulty").getClass().getMethods()).noneMatch(Method::isDefault);
    }
}
