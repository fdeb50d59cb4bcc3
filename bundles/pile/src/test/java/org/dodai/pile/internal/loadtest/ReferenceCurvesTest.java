package org.dodai.pile.internal.loadtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dodai.api.result.Value;
import org.junit.jupiter.api.Test;

/** Real load tests, against values that a script of their keepers computed. */
class ReferenceCurvesTest {
    private static final String PATHS = """
            points_used points, points_in_fit points_in_fit, max_load_kN max_load, max_settlement_mm max_settlement_mm, \
            q_10pct_D_kN capacity/ten_percent, davisson_kN capacity/davisson, chin_kN capacity/chin, hansen80_kN capacity/hansen, \
            hansen80_settlement_mm fits/hansen/settlement_mm, power_a fits/power/a, power_n fits/power/n, \
            weibull_m1_kN capacity/weibull, weibull_m1_sy_mm fits/weibull/yield_settlement_mm""";

    @Test
    void theFiftySixTestsOfPooyaNejadAndJaksa() throws IOException {
        String expected = Outcome.reference("data/pile/expected.json");
        String curves = Outcome.reference("data/pile/load-tests/nejad-jaksa-curves.csv");
        List<String> piles = Outcome.reference("data/pile/load-tests/nejad-jaksa-piles.csv")
                .lines()
                .skip(1)
                .toList();
        assertThat(piles).hasSize(56);
        for (String line : piles) {
            String[] pile = line.split(",", -1);
            String shape = pile[10].isEmpty()
                    ? ""
                    : ", diameter: %se-3, length: %s, axial_stiffness: %se3".formatted(pile[10], pile[8], pile[5]);
            compare(
                    expected,
                    pile[0],
                    Outcome.of(
                            "load-test",
                            curves,
                            "data: t, load: load_kN, settlement_mm: settlement_mm, where: {id: " + pile[0] + "}"
                                    + shape));
        }
    }

    @Test
    void olsonsTestInKipsAndInchesWithItsUnloading() throws IOException {
        Outcome found = Outcome.of(
                "load-test",
                Outcome.reference("data/pile/load-tests/olson-ltn93.csv"),
                "data: t, load: load_kip, settlement_mm: settlement_in, diameter: %s, length: 16.764, axial_stiffness: %s"
                        .formatted(14.695 * 0.0254, 1147 * 4.4482216 * 55 * 12));
        compare(
                Outcome.reference("data/pile/expected.json"),
                "olson_ltn93",
                found.warns("converted to kN", "not on the first loading"));
    }

    /** The test of the open program groundhog, which drops the first five points. */
    @Test
    void chinKondnerAsGroundhogFitsIt() throws IOException {
        String example = Outcome.reference("data/pile/examples.json").replaceAll("\\s", "");
        Matcher lists = Pattern.compile("chin-kondner.*?\"load\":\\[(.*?)],\"settlement\":\\[(.*?)]")
                .matcher(example);
        assertThat(lists.find()).isTrue();
        String[] loads = lists.group(1).split(",", -1);
        String[] settlements = lists.group(2).split(",", -1);
        String table = IntStream.range(0, loads.length)
                .mapToObj(i -> loads[i] + "," + settlements[i])
                .collect(Collectors.joining("\n", "load,settlement\n", ""));
        Outcome.of("load-test", table, "data: t, fit_from: 500, read_at_mm: 42")
                .has("fits/chin/b", 0.00043958, 1e-8)
                .has("fits/chin/reading/load", 1832.3, 0.05)
                .has("capacity/chin", 2274.89, 0.01)
                .is("status/chin", Value.of("extrapolated"))
                .is("fits/chin/reading/extrapolated", new Value.Flag(true));
    }

    private static void compare(String json, String id, Outcome found) {
        Matcher entry = Pattern.compile("\"" + id + "\":\\s*\\{([^}]*)}").matcher(json);
        assertThat(entry.find()).as(id).isTrue();
        int compared = 0;
        for (String pair : PATHS.split(", ", -1)) {
            String[] names = pair.split(" ", -1);
            Matcher value =
                    Pattern.compile("\"" + names[0] + "\":\\s*([-\\w.]+)").matcher(entry.group(1));
            boolean stated = value.find() && !value.group(1).equals("null");
            if (stated) {
                BigDecimal printed = new BigDecimal(value.group(1));
                double rounding = printed.scale() == 0 ? 0 : printed.ulp().doubleValue() / 2;
                assertThat(found.number(names[1]))
                        .as("%s %s", id, names[0])
                        .isCloseTo(
                                printed.doubleValue(),
                                within(rounding
                                        + printed.doubleValue() * (names[0].startsWith("weibull") ? 0.005 : 0.001)));
                compared++;
            } else if (names[1].startsWith("capacity")) {
                assertThat(found.number(names[1])).as("%s %s", id, names[0]).isNaN();
            }
        }
        assertThat(compared).as(id).isGreaterThanOrEqualTo(4);
    }
}
