package org.dodai.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every example of the manual works, every link leads somewhere, and the reference is what the declarations say. */
class ManualIT {
    private static final String REGENERATE = "docs/reference is stale. Run: ./dodai reference docs/reference";
    private static InProcess dodai;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws Exception {
        dodai = new InProcess();
    }

    @AfterAll
    static void stop() throws Exception {
        dodai.close();
    }

    @TestFactory
    List<DynamicTest> everyExampleWorks() throws IOException {
        Set<String> testClasses = Product.sources(Product.ROOT).stream()
                .map(file -> file.getFileName().toString().replaceFirst("\\.java$", ""))
                .collect(Collectors.toSet());
        List<DynamicTest> tests = new ArrayList<>();
        for (ManualPage page : pages()) {
            if (!page.fences().isEmpty()) {
                Newcomer newcomer = new Newcomer(dodai, withExamples(), testClasses);
                page.fences().forEach(fence -> tests.add(test(page, fence, newcomer)));
            }
        }
        return tests;
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        List<String> dead = new ArrayList<>();
        for (ManualPage page : pages()) {
            page.deadEnds(Product.ROOT).forEach(link -> dead.add(Product.ROOT.relativize(page.file()) + ": " + link));
        }
        assertThat(dead).isEmpty();
    }

    @Test
    void aPageThatIsWrongIsFoundOut() throws Exception {
        ManualPage page = ManualPage.read(Files.writeString(folder.resolve("page.md"), """
                # A `title`
                [a](#a-title) [b](#other) [c](none.md) `examples/none.yaml`
                ```sh
                dodai run none.yaml
                ```
                ```sh
                make
                ```
                ```yaml in=examples/gravity-wall.yaml at=structure
                hieght: 5
                ```
                ```text output
                never printed
                ```
                ```sh tested-by=NoSuchIT
                ```
                ```
                dodai list
                ```
                """));
        assertThat(page.deadEnds(Product.ROOT)).containsExactly("#other", "none.md", "examples/none.yaml");
        Newcomer newcomer = new Newcomer(dodai, withExamples(), Set.of());
        assertThat(page.fences())
                .hasSize(6)
                .allSatisfy(fence ->
                        assertThatThrownBy(() -> newcomer.follow(fence)).isInstanceOf(AssertionError.class));
    }

    @Test
    void theReferenceIsWhatTheDeclarationsSay() throws Exception {
        Path saved = Product.ROOT.resolve("docs/reference");
        assertThat(dodai.run("reference", folder).status()).isZero();
        assertThat(Product.files(saved).stream().map(Path::getFileName))
                .as(REGENERATE)
                .containsExactlyElementsOf(
                        Product.files(folder).stream().map(Path::getFileName).toList());
        for (Path page : Product.files(folder)) {
            assertThat(Files.readAllLines(saved.resolve(page.getFileName())))
                    .as(REGENERATE)
                    .isEqualTo(Files.readAllLines(page));
        }
    }

    @Test
    void theReferenceReplacesItsOwnPagesAndNoOthers() throws Exception {
        Path own = Files.writeString(folder.resolve("notes.md"), "mine");
        dodai.run("reference", folder, "--lang", "ja");
        assertThat(folder.resolve("gravity-wall.md"))
                .content(StandardCharsets.UTF_8)
                .contains("| `height` ~ | m |", "擁壁高");
        Path retired = Files.move(folder.resolve("pile.md"), folder.resolve("retired.md"));
        dodai.run("reference", folder);
        assertThat(retired).doesNotExist();
        assertThat(own).hasContent("mine");
        Path index = Files.writeString(folder.resolve("README.md"), "mine");
        assertThat(dodai.run("reference", folder).err()).contains("README.md", "overwrite");
        assertThat(index).hasContent("mine");
    }

    private static DynamicTest test(ManualPage page, ManualPage.Fence fence, Newcomer newcomer) {
        String place = Product.ROOT.relativize(page.file()) + ":" + fence.line();
        return DynamicTest.dynamicTest(place, () -> {
            try {
                newcomer.follow(fence);
            } catch (AssertionError | IOException e) {
                throw new AssertionError(place + ": " + e.getMessage(), e);
            }
        });
    }

    private static List<ManualPage> pages() throws IOException {
        List<ManualPage> pages = new ArrayList<>();
        for (Path file : Product.sources(Product.ROOT)) {
            boolean inManual = file.getParent().equals(Product.ROOT) || file.startsWith(Product.ROOT.resolve("docs"));
            if (inManual && file.toString().endsWith(".md")) {
                pages.add(ManualPage.read(file));
            }
        }
        return pages;
    }

    private Path withExamples() throws IOException {
        Path scratch = Files.createTempDirectory(folder, "page");
        for (Path file : Product.sources(Product.ROOT.resolve("examples"))) {
            Path copy = scratch.resolve(Product.ROOT.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
        return scratch;
    }
}
