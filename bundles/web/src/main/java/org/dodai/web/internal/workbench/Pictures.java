package org.dodai.web.internal.workbench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.dodai.api.Language;
import org.dodai.api.Text;
import org.dodai.api.result.Bars;
import org.dodai.api.result.Block;
import org.dodai.api.result.Drawing;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Plot;
import org.dodai.api.result.Renderer;
import org.dodai.api.result.Report;
import org.dodai.engine.Catalog;

/** Drawings and plots just as the calculation sheet has them, cut from a sheet that holds nothing else. */
record Pictures(Renderer sheet, Language language) {
    private record Gallery(List<Block> body) implements Report {
        @Override
        public Text title() {
            return Text.EMPTY;
        }

        @Override
        public Fields data() {
            return Fields.EMPTY;
        }

        @Override
        public Optional<Boolean> verdict() {
            return Optional.empty();
        }

        @Override
        public List<Text> warnings() {
            return List.of();
        }

        @Override
        public List<Block> summary() {
            return List.of();
        }
    }

    static Pictures of(Catalog catalog, Language language) {
        return new Pictures(catalog.renderer("html"), language);
    }

    /** Returns the caption of a block that is a picture. */
    static Optional<Text> caption(Block block) {
        if (block instanceof Drawing drawing) {
            return Optional.of(drawing.caption());
        }
        if (block instanceof Plot plot) {
            return Optional.of(plot.caption());
        }
        return block instanceof Bars bars ? Optional.of(bars.caption()) : Optional.empty();
    }

    String svg(Block picture) {
        String page = render(List.of(picture));
        return page.substring(page.indexOf("<svg"), page.lastIndexOf("</svg>") + "</svg>".length());
    }

    /** Returns the styles that give the pictures their colours. */
    String style() {
        String page = render(List.of());
        return page.substring(page.indexOf("<style>") + "<style>".length(), page.indexOf("</style>"));
    }

    private String render(List<Block> body) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            sheet.render(new Gallery(body), language, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }
}
