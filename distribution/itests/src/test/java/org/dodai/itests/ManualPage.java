package org.dodai.itests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/**
 * What can be checked in a page of Markdown.
 *
 * @param spans the code that stands inside sentences
 */
record ManualPage(Path file, List<Fence> fences, List<String> links, List<String> spans, List<String> anchors) {
    /** A block of code, with the words that follow its opening fence. */
    record Fence(int line, List<String> words, String text) {
        String language() {
            return words.get(0);
        }

        Optional<String> option(String name) {
            return words.stream()
                    .filter(word -> word.startsWith(name + "="))
                    .map(word -> word.substring(name.length() + 1))
                    .findFirst();
        }
    }

    static ManualPage read(Path file) throws IOException {
        ManualPage page =
                new ManualPage(file, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Parser.builder()
                .includeSourceSpans(IncludeSourceSpans.BLOCKS)
                .build()
                .parse(Files.readString(file))
                .accept(new AbstractVisitor() {
                    @Override
                    public void visit(FencedCodeBlock block) {
                        page.fences.add(new Fence(
                                block.getSourceSpans().get(0).getLineIndex() + 1,
                                List.of(block.getInfo().split(" +")),
                                block.getLiteral()));
                    }

                    @Override
                    public void visit(Link link) {
                        page.links.add(link.getDestination());
                        visitChildren(link);
                    }

                    @Override
                    public void visit(Image image) {
                        page.links.add(image.getDestination());
                    }

                    @Override
                    public void visit(Code code) {
                        page.spans.add(code.getLiteral());
                    }

                    @Override
                    public void visit(Heading heading) {
                        // As GitHub names a heading.
                        page.anchors.add(TextContentRenderer.builder()
                                .build()
                                .render(heading)
                                .strip()
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                                .replace(' ', '-'));
                    }
                });
        return page;
    }

    /** Returns the links that lead nowhere, and the examples that are named but are not there. */
    List<String> deadEnds(Path root) throws IOException {
        List<String> dead = new ArrayList<>();
        for (String link : links) {
            String[] parts = link.split("#", 2);
            Path target = parts[0].isEmpty() ? file : file.resolveSibling(parts[0].replace(':', '_'));
            boolean reached = Files.exists(target)
                    && (parts.length == 1 || read(target).anchors.contains(parts[1]));
            if (!reached && !link.matches("https?://.*")) {
                dead.add(link);
            }
        }
        spans.stream()
                .flatMap(span -> Stream.of(span.split(" ")))
                .filter(word -> word.matches("examples/[a-z0-9./-]*")
                        && !word.contains("/target")
                        && !Files.exists(root.resolve(word)))
                .forEach(dead::add);
        return dead;
    }
}
