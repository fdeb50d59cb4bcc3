package org.dodai.pile.internal.derive;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.input.Choice;

/** Where on a pile, and in what soil, a unit resistance acts. */
record Place(Part part, Soil soil) {
    /** The two parts of a pile's resistance. */
    enum Part implements Choice {
        TIP,
        SHAFT;

        @Override
        public Text label() {
            return this == TIP ? Text.of("tip", "先端") : Text.of("shaft", "周面");
        }
    }

    /** The soils that a formula file tells apart. */
    enum Soil implements Choice {
        SAND("砂質土"),
        GRAVEL("礫質土"),
        CLAY("粘性土"),
        HUMUS("腐植土"),
        ROCK("岩"),
        ANY("全土質");

        private final String japanese;

        Soil(String japanese) {
            this.japanese = japanese;
        }

        @Override
        public Text label() {
            return Text.of(word(), japanese);
        }

        /** Returns the soils whose line a pile takes in this one, best first. */
        List<Soil> fallbacks() {
            return switch (this) {
                case GRAVEL -> List.of(GRAVEL, SAND, ANY);
                case ROCK -> List.of(ROCK);
                default -> List.of(this, ANY);
            };
        }
    }

    Text label() {
        return soil == Soil.ANY ? part.label() : Text.of("{0}, {1}", "{0}・{1}", part.label(), soil.label());
    }

    /** Finds a choice by its word in either language. */
    static <C extends Choice> Optional<C> find(C[] choices, String word) {
        String plain = Normalizer.normalize(word, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
        return Stream.of(choices)
                .filter(choice ->
                        choice.word().equals(plain) || choice.label().japanese().equals(plain))
                .findFirst();
    }

    static Text words(Choice[] choices) {
        return Text.list(Stream.of(choices).map(Choice::word).toList());
    }
}
