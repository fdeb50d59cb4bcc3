package org.dodai.soil.internal.slope;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dodai.api.Numbers;
import org.dodai.api.Text;

/** What an engineer must know before believing a factor of global stability. */
public final class SlipWarnings {
    /** Below this, Bishop's normal force on a slice is out of proportion (Whitman and Bailey). */
    private static final double LEAST_M_ALPHA = 0.2;

    private static final double ON_LIMIT = 2e-3;

    /** A slide less deep than this, in metres, is a skin slide however short it is. */
    private static final double SKIN = 0.3;

    private SlipWarnings() {}

    public static List<Text> of(SlipRequest.Answer answer) {
        if (answer.slip().isEmpty()) {
            return List.of(whyNone(answer));
        }
        Slip slip = answer.slip().get();
        SlipOptions options = answer.request().options();
        List<Text> warnings = new ArrayList<>();
        if (slip.factor() >= CircleBalance.STABLE) {
            return List.of(Text.of(
                    "global: nothing drives the mass, or active reinforcement holds all of it; the factor of {0} stands for an infinite one.",
                    "global: 土塊を動かす力がないか、主働の補強材がすべてを負担しています。安全率 {0} は無限大を表します。", CircleBalance.STABLE));
        }
        slip.found().ifPresent(found -> onLimits(answer.request(), slip, found, warnings));
        double mAlpha = options.method() == SliceMethod.BISHOP ? leastMAlpha(slip, options) : 1;
        if (mAlpha < LEAST_M_ALPHA) {
            warnings.add(Text.of(
                    "global: the surface comes out so steeply that mα is {0}, below 0.2, where Bishop's factor is not reliable. Compare it with Spencer's.",
                    "global: すべり面の末端が急で mα が {0}（0.2 未満）のため、ビショップ法の安全率は信頼できません。スペンサー法と比較してください。",
                    Numbers.fixed(mAlpha, 2)));
        }
        if (options.held()) {
            warnings.add(Text.of(
                    "global: the critical circle of the nominal values is held when inputs scatter or are factored, so β or a factored check may be too high.",
                    "global: 入力のばらつきや部分係数に対して公称値の臨界円を固定しています。β や係数付きの照査が過大になることがあります。"));
        }
        if (options.action() == TieAction.PWRC) {
            warnings.add(Text.of(
                    "global: the pwrc form of the reinforcement's force is unconfirmed.",
                    "global: 補強材の張力の pwrc 式は出典未確認です。"));
        }
        return warnings;
    }

    private static double leastMAlpha(Slip slip, SlipOptions options) {
        Slices slices = slip.solved(options).slices;
        return IntStream.range(0, slices.count)
                .filter(i -> slices.sin[i] < 0)
                .mapToDouble(i -> slices.cos[i] + slices.sin[i] * slices.tanPhi[i] / slip.factor())
                .min()
                .orElse(1);
    }

    private static void onLimits(SlipRequest request, Slip slip, CircleSearch.Candidate found, List<Text> warnings) {
        SlipOptions options = request.options();
        Profile profile = new Profile(slip.mesh());
        CircleSearch.Limits limits = (slip.mirrored() ? request.mirrored() : request).limits(profile);
        double near = ON_LIMIT * profile.scale;
        boolean skin =
                slip.depth() < Math.min(0.03 * profile.scale, Math.max(SKIN, 0.1 * (found.entry() - found.exit())));
        boolean onUsersLimit = (options.exit().isPresent()
                        && isOnEnd(found.exit(), limits.exitFrom(), limits.exitTo(), near))
                || (options.entry().isPresent() && isOnEnd(found.entry(), limits.entryFrom(), limits.entryTo(), near))
                || (found.span().limitedByDepth() && found.share() < ON_LIMIT);
        if (onUsersLimit) {
            warnings.add(Text.of(
                    "global: the critical circle is on the edge of the search's limits.", "global: 臨界円が探索範囲の端にあります。"));
        }
        boolean wall = request.wall().isPresent();
        if (wall && isOnWallsLimit(slip, options, found, limits, near)) {
            warnings.add(Text.of(
                    "global: the critical circle is on the edge of the wall's usual search, so a smaller mass nearer the top of the face may be weaker. global.search.exit and entry widen it.",
                    "global: 臨界円が壁の標準の探索範囲の端にあり、壁面上部の小さな土塊がさらに弱いおそれがあります。global.search の exit と entry で範囲を広げられます。"));
        }
        // Ground that starts at the toe of its slope has nothing in front to leave out.
        Polyline surface = slip.mesh().surface;
        boolean startsAtToe = surface.y[0] <= slip.mesh().ground.floor() + Strip.TOUCH;
        if (!skin && ((found.exit() < near && !startsAtToe) || found.entry() > profile.length() - near)) {
            warnings.add(
                    wall
                            ? Text.of(
                                    "global: the critical circle ends on the edge of the section, so a weaker one may lie beyond. Give the height at which a backslope ends, or the depth of firm ground as global.floor_depth.",
                                    "global: 臨界円が断面の端に達しており、さらに小さい安全率がありえます。のり面の高さか、堅固な層までの深さ（global.floor_depth）を指定してください。")
                            : Text.of(
                                    "global: the critical circle ends on the edge of the ground given, so a weaker one may lie beyond. Extend the ground.",
                                    "global: 臨界円が入力した地盤の端に達しています。さらに小さい安全率がありうるため、地盤を延長してください。"));
        }
        if (found.span().limitedByFloor() && found.share() > 1 - ON_LIMIT && !startsAtToe) {
            warnings.add(Text.of(
                    "global: the critical circle touches the floor, the edge of the search. Move {0} down unless it is a firm stratum.",
                    "global: 臨界円が探索の下限（{0}）に接しています。堅固な層でなければ下限を下げてください。", wall ? "global.floor_depth" : "floor"));
        }
        if (skin) {
            warnings.add(Text.of(
                    "global: the least factor is that of a skin slide, {0} m deep. Set search.min_depth to look for deeper ones as well.",
                    "global: 最小の安全率は深さ {0} m の表層すべりによるものです。深いすべりは search.min_depth を指定して確認してください。",
                    Numbers.brief(slip.depth(), 2)));
        }
        if (options.isLimited()) {
            new SlipRequest(request.ground(), options.unlimited(), request.wall())
                    .solve()
                    .slip()
                    .filter(free -> free.factor() < 0.99 * slip.factor())
                    .ifPresent(free -> warnings.add(Text.of(
                            "global: without the search's limits the factor is {0}, on a surface {1} m deep.",
                            "global: 探索範囲を制限しない場合の安全率は {0}（深さ {1} m）です。",
                            Numbers.fixed(free.factor(), 3),
                            Numbers.brief(free.depth(), 2))));
        }
    }

    /** Concrete leaves a circle no choice, but in a wall of soil the limits are only a convention. */
    private static boolean isOnWallsLimit(
            Slip slip, SlipOptions options, CircleSearch.Candidate found, CircleSearch.Limits limits, double near) {
        return slip.mesh().ground.zones().stream()
                        .noneMatch(zone -> zone.material().rigid())
                && ((options.exit().isEmpty() && found.exit() > limits.exitTo() - near)
                        || (options.entry().isEmpty() && found.entry() < limits.entryFrom() + near));
    }

    /** A range that is one point is a choice, not a limit. */
    private static boolean isOnEnd(double place, double from, double to, double near) {
        return to - from > 2 * near && (place < from + near || place > to - near);
    }

    private static Text whyNone(SlipRequest.Answer answer) {
        if (answer.unsolved().isPresent()) {
            return Text.of(
                    "global: Spencer's method has no admissible solution on the weakest surfaces, where a simpler method gives about {0}. Use method: bishop on circles.",
                    "global: 最も弱いすべり面でスペンサー法に許容できる解がありません（簡便法では約 {0}）。円弧では method: bishop を使ってください。",
                    Numbers.fixed(answer.unsolved().getAsDouble(), 2));
        }
        SlipOptions options = answer.request().options();
        Polyline ground = answer.request().ground().surface();
        if (Stream.concat(options.exit().stream(), options.entry().stream())
                .anyMatch(range -> range.from() > ground.right() || range.to() < ground.left())) {
            return Text.of(
                    "global: there is no admissible surface, because search.exit or search.entry misses the ground, which runs from x = {0} to {1}.",
                    "global: search の exit または entry が地表（x = {0}～{1}）にかからないため、許容できるすべり面がありません。",
                    Numbers.brief(ground.left(), 4),
                    Numbers.brief(ground.right(), 4));
        }
        return options.searches()
                ? Text.of(
                        "global: there is no admissible surface. The ground must fall or be loaded between the search's limits, with room for a circle above the floor.",
                        "global: 許容できるすべり面がありません。探索範囲に高低差か載荷があり、floor より上に円弧が入る必要があります。")
                : Text.of(
                        "global: the given surface is no admissible surface. It must enter and leave the ground given, stay above the floor and cut no concrete; a circle must do so below its centre.",
                        "global: 指定したすべり面は許容できません。入力した地盤に入って出ること、floor より上にありコンクリートを切らないこと、円弧では両端が中心より低いことが必要です。");
    }
}
