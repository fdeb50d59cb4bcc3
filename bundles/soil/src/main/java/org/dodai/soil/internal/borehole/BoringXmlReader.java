package org.dodai.soil.internal.borehole;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.dodai.api.InputException;
import org.dodai.api.Location;
import org.dodai.api.Text;
import org.dodai.api.data.DataFile;
import org.dodai.api.data.DataReader;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Result;
import org.dodai.soil.SoilClass;
import org.osgi.service.component.annotations.Component;

/** The boring exchange XML of MLIT's electronic delivery and of KuniJiban. */
@Component(service = DataReader.class)
public final class BoringXmlReader implements DataReader<Boreholes> {
    private static final String ROOT = "ボーリング情報";
    private static final String HEADER = "標題情報";
    private static final String BASICS = "ボーリング基本情報";
    private static final String CORE = "コア情報";
    private static final double NO_WATER = -99.99;

    /** What differs between versions. The unit of penetration must come from here: "30" is 300 mm in one and 30 mm in another. */
    private record Dialect(
            String layer, String bottom, String name, String secondName, String length, double millimetres) {}

    private static final Dialect SECOND = new Dialect("土質岩種区分", "下端深度", "土質岩種区分1", "土質岩種区分2", "総掘進長", 10);
    private static final Dialect FOURTH = new Dialect("工学的地質区分名現場土質名", "下端深度", "工学的地質区分名現場土質名", "", "総削孔長", 1);
    private static final Map<String, Dialect> DIALECTS = Map.of(
            "1.10", new Dialect("地質区分", "深度", "地質名称1", "地質名称2", "総掘進長", 10),
            "2.00", SECOND,
            "2.01", SECOND,
            "2.10", SECOND,
            "3.00", new Dialect("岩石土区分", "下端深度", "岩石土名", "", "総掘進長", 10),
            "4.00", FOURTH,
            "5.00", FOURTH);

    @Override
    public String id() {
        return "boring-xml";
    }

    @Override
    public Text title() {
        return Text.of("Japanese boring XML", "ボーリング交換用データ（XML）");
    }

    @Override
    public Class<Boreholes> content() {
        return Boreholes.class;
    }

    @Override
    public Match match(DataFile file) {
        String head = file.head();
        return head.contains("<" + ROOT) || (head.stripLeading().startsWith("<") && head.contains("DTD_version"))
                ? Match.CERTAIN
                : Match.NO;
    }

    @Override
    public Boreholes read(DataFile file, String part) {
        Cells.refusePart(file, part);
        XmlElement root = XmlElement.parse(file);
        Dialect dialect = dialect(file, root);
        String name = root.text(HEADER, "調査基本情報", "ボーリング名");
        List<Double> water = root.all(CORE, "孔内水位").stream()
                .map(reading -> Cells.number(reading.field("孔内水位")))
                .filter(depth -> depth > NO_WATER)
                .toList();
        return new Boreholes(List.of(new Borehole(
                name.isEmpty() ? file.name().replaceAll(".*[/\\\\]|\\.[^.]*$", "") : name,
                Cells.number(root.text(HEADER, BASICS, "孔口標高")),
                Cells.number(root.text(HEADER, BASICS, dialect.length())),
                water,
                layers(file, root, dialect),
                tests(file, root, dialect))));
    }

    @Override
    public Result inspect(DataFile file, String part) {
        return LogView.of(
                read(file, part),
                Fields.builder()
                        .put("dtd_version", XmlElement.parse(file).version().strip())
                        .build());
    }

    private static Dialect dialect(DataFile file, XmlElement root) {
        Location place = new Location(file.name(), root.line(), "");
        if (!root.name().equals(ROOT)) {
            throw new InputException(
                    place,
                    Text.of(
                            "the root element is not {0}. If this is a boring log, save it as Shift_JIS or UTF-8.",
                            "ルート要素が {0} ではありません。ボーリングデータであれば、Shift_JIS か UTF-8 で保存してください。", ROOT));
        }
        String version = root.version().strip();
        Dialect dialect = DIALECTS.get(version);
        if (dialect == null) {
            throw new InputException(
                    place,
                    Text.of(
                            "DTD_version is \"{0}\", so the unit of penetration is unknown. Versions {1} can be read.",
                            "DTD_version が「{0}」のため、貫入量の単位が分かりません。読める版は {1} です。",
                            version,
                            Text.list(new TreeSet<>(DIALECTS.keySet()))));
        }
        if (version.equals("5.00")) {
            file.warn(Text.of(
                    "DTD 5.00 is read as 4.00, which no source confirms. Compare the N values with the printed log.",
                    "DTD 5.00 は 4.00 と同じ形式として読みます（出典未確認）。N 値を柱状図と照合してください。"));
        }
        return dialect;
    }

    private static List<Stratum> layers(DataFile file, XmlElement root, Dialect dialect) {
        List<Stratum> layers = new ArrayList<>();
        double top = 0;
        for (XmlElement layer : root.all(CORE, dialect.layer())) {
            String name = layer.field(dialect.name());
            String written = layer.field(dialect.bottom());
            if (name.isEmpty() && written.isEmpty()) {
                continue;
            }
            double bottom = Cells.number(written);
            if (!(bottom > top)) {
                throw new InputException(
                        new Location(file.name(), layer.line(), ""),
                        Text.of(
                                "the bottom of a layer is \"{0}\"; it must be a depth below its top, {1} m.",
                                "地層の下端深度が「{0}」です。上端の {1} m より深い数値が必要です。", written, top));
            }
            String second = layer.field(dialect.secondName());
            // Alternating beds have one class only if both soils have it.
            SoilClass soil = SoilNames.classOf(name);
            layers.add(
                    second.isEmpty()
                            ? Stratum.named(top, bottom, name)
                            : new Stratum(
                                    top,
                                    bottom,
                                    name + "・" + second,
                                    soil == SoilNames.classOf(second) ? soil : SoilClass.UNKNOWN,
                                    Double.NaN));
            top = bottom;
        }
        return layers;
    }

    private static List<Spt> tests(DataFile file, XmlElement root, Dialect dialect) {
        List<Spt> tests = new ArrayList<>();
        for (XmlElement test : root.all(CORE, "標準貫入試験")) {
            String start = test.field("開始深度");
            String blows = test.field("合計打撃回数");
            String penetration = test.field("合計貫入量");
            if (start.isEmpty() && blows.isEmpty() && penetration.isEmpty()) {
                continue;
            }
            if (!(Cells.number(start) >= 0)) {
                throw new InputException(
                        new Location(file.name(), test.line(), ""),
                        Text.of(
                                "a test starts at \"{0}\"; it needs a depth in metres.",
                                "標準貫入試験の開始深度が「{0}」です。m 単位の深度が必要です。", start));
            }
            tests.add(Spt.of(
                    Cells.number(start),
                    0,
                    Cells.number(blows),
                    Cells.number(penetration) * dialect.millimetres(),
                    Double.NaN,
                    test.field("備考")));
        }
        // A file that was relabelled and kept its centimetres would have every N ten times too large.
        if (dialect.millimetres() == 1
                && tests.stream().filter(test -> test.penetration() == 30).count() > Math.max(1, tests.size() / 2)) {
            file.warn(Text.of(
                    "most tests have a penetration of 30, which this DTD version counts in mm. If it means cm, every N is ten times too large.",
                    "多くの試験の貫入量が 30 です。この DTD の版では単位は mm です。cm のつもりであれば、N 値はすべて 10 倍に読まれています。"));
        }
        return tests;
    }
}
