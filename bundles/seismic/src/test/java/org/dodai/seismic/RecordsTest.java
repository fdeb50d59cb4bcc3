package org.dodai.seismic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.dodai.api.result.Value;
import org.dodai.engine.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small invented files, each of a record that peaks at 200 gal. */
class RecordsTest {
    private static final String KNET = """
            Origin Time       2000/01/01 00:00:00
            Lat.              35.0
            Long.             139.0
            Depth. (km)       10
            Mag.              6.0
            Station Code      TST001
            Station Lat.      35.1
            Station Long.     139.1
            Station Height(m) 10
            Record Time       2000/01/01 00:00:20
            Sampling Freq(Hz) 10Hz
            Duration Time(s)  1
            Dir.              E-W
            Scale Factor      1000(gal)/500
            Max. Acc. (gal)   200.000
            Last Correction   2000/01/01 00:00:05
            Memo.
                  50     150       0       0      50      50      50      50
                  50      50
            """;
    private static final String PEER = """
            Synthetic
            None, 090
            ACCELERATION TIME SERIES IN UNITS OF G
            NPTS=    4, DT= .10000 SEC
              .1000000E-01-.2039432E+00  .1000000E-01
              .0000000E+00
            """;
    private static final String JMA = """
            SITE CODE= 000試験,35.0,139.0
             LAT.=   35.0
             LON.=  139.0
             SAMPLING RATE= 10Hz
             UNIT  = gal(cm/s/s)
            INITIAL TIME = 2000 01 01 00 00 00
             NS,EW,UD
            1.0,200.0,3.0
            1.0,-2.0,3.0
            """;

    private static Case spectrum(String keys, String file) {
        return Cases.of("spectrum", "periods: [0], record: {file: f, " + keys + "}", file);
    }

    private static void reads(String keys, String file) {
        for (String end : List.of("\n", "\r\n", "\r\r\n", "\r")) {
            Value found = Cases.result(spectrum(keys, "\uFEFF" + file.replace("\n", end)));
            assertThat(found.number("pga_gal")).isCloseTo(200, within(1e-3));
            assertThat(found.number("records", "0", "dt_s")).isEqualTo(0.1);
        }
    }

    @Test
    void theMarkedFormats() {
        reads("", KNET);
        reads("component: E-W", KNET);
        reads("", PEER);
        reads("unit: g, dt: 0.1", PEER.replace("NPTS=    4, DT= .10000 SEC", "4  0.1  NPTS, DT"));
        reads("unit: g", PEER.replace(" IN UNITS OF G", ""));
        reads("component: ew", JMA);
        reads("component: EW", JMA.replace("\n", ",,,\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            unit: m/s2, dt: 0.1                | 0.5~-2.0~1D-1
            unit: gal                          | t,a~0,1~0.1,200~0.2,3
            unit: gal                          | Zeit;a (cm/s2)~0;1,5~0,1;200,0~0,2;3~;
            unit: gal                          | "0","1,5"~"0,1","200"~"0,2","3"
            unit: cm/s2                        | 時刻,加速度(gal)~０,１~０．１,−２００~０．２,３
            unit: gal, component: b            | t a b~0 x 1~0.1 y 200~0.2 z 3
            unit: gal, component: 2, dt: 0.1   | 5 1~1 200~-3 3~-4 0
            unit: gal, dt: 0.1                 | 1,1~2,200~3,3
            unit: gal                          | time (ms),a~0,1~100,200~200,3
            unit: gal, component: Acc          | # Time (s) Vel (cm/s) Acc (gal)~0 1 1~0.1 1 200~0.2 1 3
            unit: gal                          | # PGA 200 gal, PGV 20 cm/s, Vs30 300 m/s~0,1~0.1,200~0.2,3
            unit: gal, dt: 0.1, skip_lines: 2  | name~3 0.1~1~200~3
            unit: g, dt: 0.1, scale_to_pga_gal: 200 | 0.1~-0.3~0
            """)
    void plainColumnsAsPeopleSaveThem(String keys, String lines) {
        reads(keys, lines.replace('~', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dt: 0.1                  | 1~2~3                          | does not state its unit
            unit: gal                | 1~2~3                          | give the time step
            unit: cm/s, dt: 0.1      | 1~2~3                          | unit of velocity
            unit: gal                | Time,Velocity~0,1~0.1,2        | record of velocity
            unit: g, component: 3    | Time (s) Acc (g) Vel (cm/s)~0 1 1~0.1 2 2 | record of velocity
            unit: g, component: 3    | Time Acc Disp~(s) (g) (cm)~0 1 1~0.1 2 2  | record of displacement
            unit: gal, component: 2  | Time (s) Acc (g) Vel (cm/s)~0 1 1~0.1 2 2 | gives the unit as g
            unit: gal, component: NS | Velocity~t,NS,EW~0,1,1~0.1,2,2 | record of velocity
            unit: gal, dt: 0.01      | t (ms),a~0,1~0.5,2~1.0,1       | own step is
            unit: gal                | 時刻,速度~0,1~0.1,2              | record of velocity
            unit: gal                | t,Acceleration (g)~0,1~0.1,2   | gives the unit as g
            unit: gal, dt: 0.2       | 0,1~0.1,2                      | own step is 0.1
            unit: gal                | 0,1~0.1,2~0.2,1~0.4,1~0.5,0    | f:4: the time step here is 0.2
            unit: gal, dt: 0.1       | 1~NaN~3                        | f:2: found "NaN"
            unit: gal, dt: 0.1       | 1                              | at least 2
            unit: gal                | t,a~n/a,1~0.1,2~0.2,1          | f:2: found "n/a"
            unit: gal, dt: 0.1       | 1~#DIV/0!~3                    | f:2: found "#DIV/0!"
            unit: gal, dt: 0.1       | 0~0                            | no record of shaking
            unit: gal, dt: 0.1       | name~3 0.1~1~200~3             | skip_lines: 2
            unit: gal                | 0,1,1~0.1,2,2                  | as component
            unit: gal, dt: 0.1       | 0,15~0,25~0,35                 | Decimals need a point
            unit: gal, dt: 0.1, scale: 2, scale_to_pga_g: 1 | 1~2     | one of the two
            """)
    void faultyPlainColumns(String keys, String lines, String message) {
        Cases.refused(spectrum(keys, lines.replace('~', '\n')), message);
    }

    @Test
    void faultyMarkedFormats() {
        Cases.refused(spectrum("", KNET.substring(0, KNET.length() - 8)), "f:19", "truncated", "10", "9");
        Cases.refused(spectrum("", KNET.substring(0, 200)), "truncated");
        Cases.refused(spectrum("", KNET.replace("E-W", "9")), "unknown component");
        Cases.refused(spectrum("", KNET.replace("10Hz", "0Hz")), "time step");
        Cases.refused(spectrum("", KNET.replace("1000(gal)", "1000(cm/s)")), "velocity");
        Cases.refused(spectrum("component: NS", KNET), "no component \"NS\"");
        Cases.refused(spectrum("unit: g", KNET), "unit as gal");
        Cases.refused(spectrum("skip_lines: 17", KNET), "leave skip_lines out");
        Cases.refused(spectrum("", PEER.replace("NPTS=    4", "NPTS=    5")), "truncated");
        Cases.refused(spectrum("", PEER.replace("NPTS=    4", "NPTS=    2")), "but there are 3");
        Cases.refused(
                spectrum(
                        "",
                        PEER.replace(
                                "ACCELERATION TIME SERIES IN UNITS OF G", "VELOCITY TIME SERIES IN UNITS OF CM/S")),
                "f:3",
                "velocity");
        Cases.refused(spectrum("", PEER.replace(" IN UNITS OF G", "")), "unit");
        Cases.refused(spectrum("", JMA), "give component", "NS, EW, UD");
        Cases.refused(spectrum("component: X", JMA), "no component \"X\"");
        Cases.refused(spectrum("component: NS", JMA + "1.0,2"), "f:10", "truncated");
    }

    @Test
    void doubtfulRecordsAreWarnedOf() {
        assertThat(Cases.warnings(Cases.of("sliding-block", "ky: 0.1, record: f", KNET)))
                .isEqualTo("[]");
        assertThat(Cases.warnings(Cases.of("sliding-block", "ky: 0.1, record: f", KNET.replace("E-W", "3"))))
                .contains("borehole", "vertical");
        assertThat(Cases.warnings(Cases.of("sliding-block", "ky: 0.1, record: {file: f, component: UD}", JMA)))
                .contains("vertical", "truncated");
        assertThat(Cases.warnings(spectrum("", KNET.replace("200.000", "190.000"))))
                .contains("header says 190");
        assertThat(Cases.warnings(spectrum("unit: g, dt: 0.1", "1\n200\n3"))).contains("Check the unit");
        assertThat(Cases.warnings(spectrum("unit: gal, dt: 0.1", "1\n200\n\n3")))
                .contains("near line 4");
    }

    @Test
    void aCutThroughTheLastNumberIsNoPeak() {
        String values = " .1000000E-01\n".repeat(60);
        String header = PEER.substring(0, PEER.indexOf("SEC") + 4).replace("    4", "   61");
        for (String end : List.of(".9000000", ".9000000E-0")) {
            Cases.refused(spectrum("", header + values + end), "f:65", "truncated");
            Cases.refused(spectrum("unit: g, dt: 0.1", values + end), "f:61", "truncated");
        }
        Cases.refused(spectrum("", header + values.substring(140) + "-"), "truncated");
        reads("", header + values + ".2039432E+00");
        reads("unit: g, dt: 0.1", values + ".2039432E+00\n0.0");
    }
}
