package org.dodai.pile.internal.derive;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.result.Point;
import org.dodai.data.DataTable;
import org.dodai.data.TableInputs;
import org.dodai.pile.internal.loadtest.ColumnUnit;

/** The keys of one unit resistance, and the reading of its tests. */
final class ResistanceKeys {
    static final Input<String> X = Input.text("x")
            .label("Column of N, or of the strength", "N 値（または強度）の列")
            .byDefault("N");
    private static final Input<String> Y =
            Input.text("y").label("Column of the unit resistance", "支持力度の列").byDefault("resistance");
    private static final Input<ColumnUnit.Stress> X_UNIT =
            unit("x_unit").label("Unit of x, if it is a strength", "x が強度のときの単位");
    private static final Input<ColumnUnit.Stress> Y_UNIT = unit("y_unit").label("Unit of y", "y の単位");
    private static final Input<UnitResistance.Measure> VARIABLE = Input.choice("variable", UnitResistance.Measure.class)
            .label("What x is", "x の種類")
            .byDefault("N");
    private static final Input<Regression.Family> FAMILY = Input.choice("distribution", Regression.Family.class)
            .label("Distribution about the line", "回帰直線まわりの分布")
            .byDefault("normal");
    private static final Input<Regression.Variance> VARIANCE = Input.choice("variance", Regression.Variance.class)
            .label("Scatter along the line", "ばらつきの仮定")
            .defaultRule("growing; proportional if lognormal", "growing（対数正規分布では proportional）");
    private static final Input<OriginSlope> ORIGIN = Input.choice("through_origin", OriginSlope.class)
            .label("Slope of a regression through the origin", "原点を通る回帰直線の勾配の求め方")
            .optional();
    private static final Input<Double> ZERO_BELOW = Input.number("zero_below", Unit.ONE, Range.above(0))
            .label("x below which the formula gives 0", "これ未満で支持力度を 0 とする x")
            .optional();
    private static final Input<Piece.Kind> LINE = Input.choice("line", Piece.Kind.class)
            .label("Line of the formula", "算定式とする線")
            .byDefault("sigma");
    private static final Input<Double> UP_TO = Input.number("up_to", Unit.ONE, Range.from(0))
            .label("Greatest x of the piece", "区間の x の上限")
            .optional();
    private static final Input<List<Values>> PIECES = Input.list(
                    "pieces", Input.group("piece", UP_TO, LINE).label("Piece", "区間"))
            .label("Ranges of x with lines of their own", "別々の式とする x の区間")
            .help("Each but the last has up_to.", "最後の区間以外に up_to を指定します。")
            .optional();

    private static final List<Input<?>> OWN =
            List.of(X, Y, VARIABLE, X_UNIT, Y_UNIT, FAMILY, VARIANCE, ORIGIN, ZERO_BELOW, LINE, PIECES);
    private static final double LARGEST = 1e7;

    private ResistanceKeys() {}

    static List<Input<?>> own() {
        return OWN;
    }

    static UnitResistance read(Values keys, Optional<Place> place) {
        DataTable table = TableInputs.read(keys, keys.get(X), keys.get(Y));
        DataTable.Column across = table.column(keys.get(X));
        DataTable.Column up = table.column(keys.get(Y));
        if (across.heading().equals(up.heading())) {
            throw new InputException(
                    Text.of("x and y name the same column, {0}.", "x と y が同じ列 {0} を指しています。", up.heading()));
        }
        List<Point> points = points(keys, table, across, up);
        double zeroBelow = keys.find(ZERO_BELOW).orElse(0.0);
        List<Point> used =
                points.stream().filter(point -> point.x() >= zeroBelow).toList();
        return new UnitResistance(
                place,
                keys.get(TableInputs.DATA).name(),
                up.heading(),
                keys.get(VARIABLE),
                zeroBelow,
                points.stream().filter(point -> point.x() < zeroBelow).toList(),
                pieces(keys, used));
    }

    /** Returns the heading of a line's x, if that is a strength and not N. */
    static Optional<String> strengthColumn(Values keys) {
        return Optional.of(keys.get(X)).filter(column -> keys.get(VARIABLE) != UnitResistance.Measure.N);
    }

    /** Returns the size in kPa of the unit of such a column. */
    static double strengthUnit(Values keys, DataTable.Column column) {
        return ColumnUnit.of(column, keys, X_UNIT, List.of(ColumnUnit.Stress.values()));
    }

    private static List<Point> points(Values keys, DataTable table, DataTable.Column across, DataTable.Column up) {
        List<ColumnUnit.Stress> units = List.of(ColumnUnit.Stress.values());
        boolean blows = keys.get(VARIABLE) == UnitResistance.Measure.N;
        if (blows && keys.isGiven(X_UNIT)) {
            keys.reject(
                    X_UNIT,
                    Text.of(
                            "N has no unit; for a strength, give variable.",
                            "N 値に単位はありません。強度であれば variable を指定してください。"));
        }
        if (!keys.isGiven(VARIABLE)
                && (across.heading().matches("(?i)(q_?[uc]|[cs]_?u|c)([^a-z].*)?")
                        || across.unit().matches("(?i).*(pa|/m[2²])"))) {
            throw new InputException(Text.of(
                    "the column {0} looks like a strength and not like N. Say which by variable: N, qu or cu.",
                    "列 {0} は N 値ではなく強度のようです。variable に N、qu、cu のいずれかを指定してください。", across.heading()));
        }
        double xScale = blows ? 1 : strengthUnit(keys, across);
        double yScale = ColumnUnit.of(up, keys, Y_UNIT, units);
        double[] x = across.numbersOrBlanks();
        double[] y = up.numbersOrBlanks();
        BitSet blank = new BitSet();
        List<Point> points = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            if (Double.isNaN(x[row]) || Double.isNaN(y[row])) {
                blank.set(row);
            } else if (Math.min(x[row], y[row]) < 0 || Math.max(x[row], y[row]) > LARGEST) {
                throw new InputException(
                        table.location(row),
                        Text.of(
                                "x is {0} and y is {1}; both must be from 0 to 1e7. Mend the row, or leave it out with where.",
                                "x が {0}、y が {1} です。どちらも 0～1e7 でなければなりません。行を修正するか、where で除外してください。", x[row], y[row]));
            } else {
                points.add(new Point(xScale * x[row], yScale * y[row]));
            }
        }
        table.warnLeftOut(blank, Text.of("{0} or {1} is blank", "{0} か {1} が空欄です", across.heading(), up.heading()));
        return points;
    }

    private static List<Piece> pieces(Values keys, List<Point> points) {
        Optional<List<Values>> typed = keys.find(PIECES);
        if (typed.isEmpty()) {
            return List.of(piece(keys, Double.POSITIVE_INFINITY, keys.get(LINE), points, keys.find(ORIGIN)));
        }
        if (keys.isGiven(LINE)) {
            keys.reject(LINE, Text.of("with pieces, give line in each piece.", "pieces があるときは、line を区間ごとに指定してください。"));
        }
        List<Piece> pieces = new ArrayList<>();
        for (Values piece : typed.get()) {
            double start = pieces.isEmpty() ? -1 : pieces.get(pieces.size() - 1).end();
            double end = piece.find(UP_TO).orElse(Double.POSITIVE_INFINITY);
            if (end <= start
                    || piece.isGiven(UP_TO) == (pieces.size() + 1 == typed.get().size())) {
                throw new InputException(Text.of(
                        "pieces: each but the last needs an up_to above that of the one before, and the last has none: [{up_to: 5}, {}].",
                        "pieces では、最後以外の区間に昇順の up_to を指定し、最後の区間には指定しません。例: [{up_to: 5}, {}]"));
            }
            pieces.add(piece(
                    keys,
                    end,
                    piece.get(LINE),
                    points.stream()
                            .filter(point -> point.x() > start && point.x() <= end)
                            .toList(),
                    keys.find(ORIGIN).filter(slope -> pieces.isEmpty())));
        }
        return List.copyOf(pieces);
    }

    private static Piece piece(
            Values keys, double end, Piece.Kind kind, List<Point> points, Optional<OriginSlope> origin) {
        boolean lognormal = keys.get(FAMILY) == Regression.Family.LOGNORMAL;
        Regression.Variance variance =
                keys.find(VARIANCE).orElse(lognormal ? Regression.Variance.PROPORTIONAL : Regression.Variance.GROWING);
        if (lognormal && variance != Regression.Variance.PROPORTIONAL) {
            keys.reject(
                    VARIANCE,
                    Text.of(
                            "a lognormal scatter gives straight lines only if it is proportional; leave variance out.",
                            "対数正規分布で直線式になるのは proportional のときだけです。variance を省略してください。"));
        }
        int lost = Regression.coefficients(origin);
        if (points.size() < lost + 2) {
            throw new InputException(Text.of(
                    "too few rows: {0} has {1} tests for a line that needs at least {2}. See where, zero_below and pieces.",
                    "データが少なすぎます。{0} で 1 本の直線に使えるデータは {1} 個ですが、{2} 個以上が必要です。where、zero_below、pieces を確認してください。",
                    keys.get(TableInputs.DATA).name(),
                    points.size(),
                    lost + 2));
        }
        return new Piece(
                end, kind, points, Regression.of(points, origin, variance, keys.get(FAMILY)), points.size() - lost);
    }

    private static Input<ColumnUnit.Stress> unit(String key) {
        return Input.choice(key, ColumnUnit.Stress.class)
                .defaultRule("that of the heading, or else kPa", "見出しの単位（なければ kPa）");
    }
}
