package org.dodai.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dodai.api.InputException;

class TableProperties {
    /** The JDK writes the numbers, as a spreadsheet of that country would. */
    @Property(tries = 150, seed = "1")
    void aTableReadsBackOrIsRefusedButIsNeverMisread(@ForAll long seed) {
        Random random = new Random(seed);
        Locale locale = pick(random, List.of(Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.JAPAN));
        int decimals = random.nextInt(5);
        DecimalFormat format = new DecimalFormat("#,##0", DecimalFormatSymbols.getInstance(locale));
        format.setMinimumFractionDigits(decimals);
        format.setGroupingUsed(random.nextBoolean());
        boolean decimalComma = format.getDecimalFormatSymbols().getDecimalSeparator() == ',';
        String delimiter = pick(random, List.of(decimalComma ? ";" : ",", ";", "\t"));
        double[] values = random.ints(1 + random.nextInt(6), -5_000_000, 5_000_000)
                .mapToDouble(i -> (i >> random.nextInt(20)) / Math.pow(10, decimals))
                .toArray();
        StringJoiner lines = new StringJoiner(pick(random, List.of("\n", "\r\n", "\r")));
        lines.add(pick(random, List.of("", "試験の一覧", "Tests, 2020")))
                .add("番号" + delimiter + pick(random, List.of("x", " X ", "x [kN]")));
        for (double value : values) {
            String cell = format.format(value);
            lines.add("P" + delimiter + (cell.contains(delimiter) ? '"' + cell + '"' : cell));
        }
        byte[] file = lines.toString().getBytes(Charset.forName(pick(random, List.of("UTF-8", "UTF-16"))));
        assertThat(Reading.of(file, "decimal: " + (decimalComma ? "comma" : "point"))
                        .x())
                .containsExactly(values);
        try {
            assertThat(Reading.of(file, "").x()).containsExactly(values);
        } catch (InputException e) {
            assertThat(e).hasMessageContaining("may be");
        }
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
