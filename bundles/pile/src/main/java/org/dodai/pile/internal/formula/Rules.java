package org.dodai.pile.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dodai.soil.SoilClass;

/** The rules of the tip or of the shaft, by the word for a soil. */
public record Rules(Map<String, Rule> bySoil) {
    static final String ANY = "any";

    /** The words that a file may use. Fill and unclassified ground have none: the user must say what they are. */
    static final List<String> SOILS = Stream.concat(
                    Stream.of("sand", "gravel", "clay", "humus", "rock", ANY),
                    Stream.of(Texture.values()).map(Texture::word))
            .toList();

    /** Finds the rule of the texture, else of the class, else that of sand for gravel, else that for any soil. */
    public Optional<Rule> find(SoilClass soil, Optional<Texture> texture) {
        List<String> words = new ArrayList<>();
        texture.ifPresent(finer -> words.add(finer.word()));
        words.add(soil.word());
        if (soil == SoilClass.GRAVEL) {
            words.add(SoilClass.SAND.word());
        }
        if (soil.isGranular() || soil.isCohesive()) {
            words.add(ANY);
        }
        return words.stream().map(bySoil::get).filter(Objects::nonNull).findFirst();
    }

    public boolean hasTextures() {
        return Stream.of(Texture.values()).anyMatch(texture -> bySoil.containsKey(texture.word()));
    }

    /** Returns a rule's reducing factor. Ground without a rule, whose resistance the user gave, takes the least of all. */
    public double factor(Optional<Rule> rule, Function<Rule, Optional<Double>> which) {
        return rule.map(Stream::of)
                .orElseGet(bySoil.values()::stream)
                .mapToDouble(each -> which.apply(each).orElse(1.0))
                .min()
                .orElse(1);
    }
}
