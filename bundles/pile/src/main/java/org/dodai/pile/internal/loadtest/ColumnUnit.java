package org.dodai.pile.internal.loadtest;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.input.Choice;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.data.DataTable;
import org.dodai.data.TableInputs;

/** A unit that a column of test readings may be in. The readings are brought to kN, mm or kPa. */
public interface ColumnUnit extends Choice {
    /** Returns the size of this unit in kN, mm or kPa. */
    double size();

    /** Returns the ways to write it, in lower case and without spaces.  */
    List<String> spellings();

    @Override
    default Text label() {
        return Text.plain(word());
    }

    /**
     * Finds the size of a column's unit: that of the case, else that of the heading, else the first of the units.
     *
     * @throws InputException if the heading states a unit that is unknown, or other than that of the case
     */
    static <U extends ColumnUnit> double of(DataTable.Column column, Values keys, Input<U> key, List<U> units) {
        String heading = plain(column.heading());
        String suffix = heading.contains("_") ? heading.substring(heading.lastIndexOf('_') + 1) : "";
        String written = column.unit().isEmpty() ? suffix : plain(column.unit());
        Optional<U> stated = units.stream()
                .filter(unit -> unit.spellings().contains(written))
                .findFirst();
        Optional<U> given = keys.find(key);
        if (given.isPresent() && stated.isPresent() && !given.equals(stated)) {
            throw new InputException(Text.of(
                    "{0} is {1}, but the column {2} is in {3}.",
                    "{0} は {1} ですが、列 {2} の単位は {3} です。",
                    key.key(),
                    given.get().word(),
                    column.heading(),
                    stated.get().word()));
        }
        boolean statesOne =
                !column.unit().isEmpty() || suffix.matches("t|tons?|tonnes?|kg|kgf|lbs?|lbf|ft|psi|psf|ksf|tsf");
        if (given.isEmpty() && stated.isEmpty() && statesOne) {
            throw new InputException(Text.of(
                    "the column {0} is in \"{1}\", which is no unit known here. Give {2}, as one of {3}.",
                    "列 {0} の単位「{1}」を判別できません。{2} に {3} のいずれかを指定してください。",
                    column.heading(),
                    written,
                    key.key(),
                    Text.list(units.stream().map(Choice::word).toList())));
        }
        U unit = given.or(() -> stated).orElse(units.get(0));
        if (given.isEmpty() && unit.size() != 1) {
            keys.get(TableInputs.DATA)
                    .warn(Text.of(
                            "The column {0} is taken to be in {1}, and converted to {2}.",
                            "列 {0} の単位を {1} とみなし、{2} に換算しました。",
                            column.heading(),
                            unit.word(),
                            units.get(0).word()));
        }
        return unit.size();
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s^]", "");
    }

    private static List<String> lower(String words) {
        return List.of(words.toLowerCase(Locale.ROOT).split(" ", -1));
    }

    /** Units of a load. */
    enum Force implements ColumnUnit {
        KN("kN", 1),
        MN("MN", 1000),
        N("N", 0.001),
        TF("tf tonf", 9.80665),
        KIP("kip kips", 4.4482216152605);

        private final String words;
        private final double size;

        Force(String words, double size) {
            this.words = words;
            this.size = size;
        }

        @Override
        public double size() {
            return size;
        }

        @Override
        public List<String> spellings() {
            return lower(words);
        }

        @Override
        public String word() {
            return words.split(" ", 2)[0];
        }
    }

    /** Units of a settlement. */
    enum Length implements ColumnUnit {
        MM("mm", 1),
        CM("cm", 10),
        M("m", 1000),
        IN("in in. inch inches", 25.4);

        private final String words;
        private final double size;

        Length(String words, double size) {
            this.words = words;
            this.size = size;
        }

        @Override
        public double size() {
            return size;
        }

        @Override
        public List<String> spellings() {
            return lower(words);
        }
    }

    /** Units of a unit resistance. */
    enum Stress implements ColumnUnit {
        KPA("kPa kN/m2", 1),
        MPA("MPa MN/m2 N/mm2", 1000),
        TF_PER_M2("tf/m2 t/m2", 9.80665);

        private final String words;
        private final double size;

        Stress(String words, double size) {
            this.words = words;
            this.size = size;
        }

        @Override
        public double size() {
            return size;
        }

        @Override
        public List<String> spellings() {
            return lower(words);
        }

        @Override
        public String word() {
            return words.split(" ", 2)[0];
        }
    }
}
