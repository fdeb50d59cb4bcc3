package org.dodai.seismic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dodai.api.result.Value;
import org.dodai.engine.Case;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every entry of the reference set: figures of PEER, NIED, JMA and USGS SLAMMER, and an independent exact calculation. */
class RealDataTest {
    private static final Path DATA = Path.of(System.getProperty("dodai.root", "."), "../shared/data/quake");

    @BeforeEach
    void needsTheData() {
        assumeTrue(Files.isDirectory(DATA), "The earthquake data are absent");
    }

    private static List<Map<?, ?>> entries(String kind) throws IOException {
        Object all = new org.snakeyaml.engine.v2.api.Load(
                        org.snakeyaml.engine.v2.api.LoadSettings.builder().build())
                .loadFromString(Files.readString(DATA.resolve("expected.json")));
        List<Map<?, ?>> entries = new ArrayList<>();
        ((List<?>) ((Map<?, ?>) all).get(kind)).forEach(entry -> entries.add((Map<?, ?>) entry));
        assertThat(entries).isNotEmpty();
        return entries;
    }

    private static double number(Map<?, ?> entry, String key) {
        return ((Number) entry.get(key)).doubleValue();
    }

    private static double number(Map<?, ?> entry, String key, int index) {
        return ((Number) ((List<?>) entry.get(key)).get(index)).doubleValue();
    }

    private static Value run(String type, String options) {
        return Cases.result(Cases.of(type, options).inFolder(DATA));
    }

    @Test
    void recordsAndTheirSpectra() throws IOException {
        for (Map<?, ?> entry : entries("records")) {
            StringBuilder record = new StringBuilder("file: " + entry.get("file"));
            Map<?, ?> how = entry.get("read_as") instanceof Map<?, ?> given
                    ? given
                    : Map.of("component", Objects.toString(entry.get("component"), ""));
            how.forEach((key, value) -> record.append(
                    key.equals("columns") || value.equals("")
                            ? ""
                            : ", " + key.toString().replace("dt_s", "dt") + ": " + value));
            Value found = run("spectrum", "record: {" + record + "}, periods: " + entry.get("periods_s"));
            assertThat(found.number("records", "0", "npts")).isEqualTo(number(entry, "npts"));
            assertThat(found.number("records", "0", "dt_s")).isEqualTo(number(entry, "dt_s"));
            assertThat(found.number("pga_gal")).isCloseTo(number(entry, "pga_gal"), withinPercentage(0.001));
            if (entry.containsKey("published_pga_gal")) {
                assertThat(found.number("pga_gal"))
                        .isCloseTo(
                                number(entry, "published_pga_gal"),
                                within(entry.containsKey("component") ? 0.12 : 0.0005));
            }
            for (int i = 0; i < ((List<?>) entry.get("periods_s")).size(); i++) {
                double psa = found.number("psa_gal", "" + i);
                double atSamples = number(entry, "psa_gal", i);
                assertThat(psa)
                        .as("%s at %s s", record, number(entry, "periods_s", i))
                        .isCloseTo(atSamples, withinPercentage(0.1));
                if (entry.containsKey("published_psa_g")) {
                    assertThat(psa / 980.665).isCloseTo(number(entry, "published_psa_g", i), withinPercentage(0.001));
                }
            }
        }
    }

    /** Chopra, Dynamics of Structures, section 6.4, in inches. */
    @ParameterizedTest
    @CsvSource({"0.5, 0.02, 2.67", "1, 0.02, 5.97", "2, 0.02, 7.47", "2, 0, 9.91", "2, 0.05, 5.37"})
    void elCentro(double period, double damping, double inches) {
        Value found = run("spectrum", "record: peer/elCentro.AT2, periods: [" + period + "], damping: " + damping);
        assertThat(found.number("sd_cm", "0") / 2.54).isCloseTo(inches, within(0.006));
    }

    @Test
    void slidingBlocks() throws IOException {
        List<Map<?, ?>> entries = entries("sliding_block");
        StringBuilder all = new StringBuilder("dodai: 1\nanalyses:\n");
        for (int i = 0; i < entries.size(); i++) {
            Map<?, ?> entry = entries.get(i);
            all.append("  b%d: {type: sliding-block, ky: %s, record: {file: %s, unit: g, scale_to_pga_g: %s}}\n"
                    .formatted(i, entry.get("ky_g"), entry.get("file"), entry.get("target_pga_g")));
        }
        Value found = Cases.ENGINE
                .run(Case.of("blocks", all.toString()).inFolder(DATA))
                .data();
        for (int i = 0; i < entries.size(); i++) {
            for (String key : List.of("normal_cm", "inverse_cm")) {
                double slammer = number(entries.get(i), key);
                double exact = number(entries.get(i), "exact_" + key);
                assertThat(found.number("results", "b" + i, key))
                        .as("%s", entries.get(i))
                        .isCloseTo(slammer, within(0.03 * slammer + 0.1))
                        .isCloseTo(exact, within(1e-5 * exact + 1e-6));
            }
        }
    }

    @Test
    void hazardCurves() throws IOException {
        for (Map<?, ?> entry : entries("hazard")) {
            Map<?, ?> fragility = (Map<?, ?>) entry.get("fragility");
            Value found = run(
                    "risk",
                    "hazard: {file: %s, measure: %s, unit: %s, window_years: %s%s}, fragility: {median: %s, dispersion: %s}, return_periods_years: %s"
                            .formatted(
                                    entry.get("file"),
                                    entry.get("measure").equals("PGA") ? "pga" : "pgv",
                                    entry.get("unit"),
                                    entry.get("window_yr"),
                                    entry.containsKey("row") ? ", site: " + entry.get("row") : "",
                                    fragility.get("median"),
                                    fragility.get("beta"),
                                    entry.get("return_periods_yr")));
            assertThat(found.number("hazard", "points")).isEqualTo(number(entry, "usable_points"));
            assertThat(found.number("annual_rate"))
                    .isCloseTo(number(entry, "annual_failure_rate"), withinPercentage(0.05));
            assertThat(found.number("pf")).isCloseTo(number(entry, "failure_probability_50yr"), withinPercentage(0.05));
            for (int i = 0; i < 4; i++) {
                double level = found.number("hazard", "intensities", "" + i);
                assertThat(level).isCloseTo(number(entry, "levels", i), withinPercentage(0.01));
                if (entry.containsKey("published_levels")) {
                    assertThat(level).isCloseTo(number(entry, "published_levels", i), within(0.1));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "knet/test.knet, knet",
        "jma/Q4149CF2.csv, jma",
        "peer/ARL360.at2, peer",
        "plain/KJM-000, record-columns",
        "slammer/Northridge_1994_VSP-360.csv, record-columns",
        "hazard/Set1-Case10.csv, hazard-curve",
        "hazard/jshis-y2024-osaka-pgv.csv, hazard-curve"
    })
    void formatsAreFoundByContent(String file, String reader) {
        assertThat(Cases.ENGINE.inspect(DATA.resolve(file), "", "").data().at("reader"))
                .contains(Value.of(reader));
    }

    @Test
    void aRecordCanLendItsPhases() {
        Value found = run(
                "spectrum",
                "record: {file: plain/KJM-000, unit: g, dt: 0.02, synthetic: {motion: level2-type2, ground: I}}, periods: [0.5, 1]");
        assertThat(found.number("psa_gal", "0")).isCloseTo(2000, withinPercentage(12));
        assertThat(found.number("psa_gal", "1")).isCloseTo(1104, withinPercentage(12));
        assertThat(found.at("synthetic")).contains(new Value.Flag(true));
    }
}
