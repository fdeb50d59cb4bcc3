package org.dodai.soil.internal.borehole;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dodai.soil.SoilClass;

/** The class of a soil from its name in a log. These are rules of thumb, so the user sees the result and can override it. */
final class SoilNames {
    private record Sign(Pattern pattern, SoilClass soil) {
        Sign(String pattern, SoilClass soil) {
            this(Pattern.compile(pattern), soil);
        }
    }

    private static final Pattern JAPANESE_LETTER = Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]");
    private static final Pattern BRACKETED = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]|【[^【】]*】|〔[^〔〕]*〕");

    /** The last noun governs: 砂質シルト is clay, and シルト質砂 is sand. */
    private static final List<Sign> JAPANESE = List.of(
            new Sign("埋土|盛土|表土|埋戻|埋め戻|舗装|アスファルト|コンクリート|砕石", SoilClass.FILL),
            new Sign("互層", SoilClass.UNKNOWN),
            new Sign("(腐植土|泥炭|ピート|有機質土|黒ボク)層?$", SoilClass.HUMUS),
            new Sign("(岩|土丹)層?$", SoilClass.ROCK),
            new Sign("(礫|れき|レキ|礫質土|玉石)層?$", SoilClass.GRAVEL),
            new Sign("(砂|砂質土|まさ土?|マサ土?|しらす|シラス)層?$", SoilClass.SAND),
            new Sign("(粘土|シルト|粘性土|ローム)層?$", SoilClass.CLAY));

    private static final Pattern MADE_GROUND = Pattern.compile("made ground|topsoil", Pattern.CASE_INSENSITIVE);

    /** British descriptions put the principal soil in capitals. */
    private static final Pattern PRINCIPAL = Pattern.compile(
            "\\b(PEAT|CLAY|SILT|SAND|GRAVEL|COBBLES|BOULDERS|CHALK|[A-Z]+STONE|FILL|CONCRETE|TARMAC)\\b");

    private static final Pattern DOUBTFUL = Pattern.compile("有機質|固結");

    private SoilNames() {}

    static SoilClass classOf(String name) {
        String plain = Cells.narrow(name);
        if (JAPANESE_LETTER.matcher(plain).find()) {
            String bare = BRACKETED.matcher(plain).replaceAll("").strip();
            return JAPANESE.stream()
                    .filter(sign -> sign.pattern().matcher(bare).find())
                    .map(Sign::soil)
                    .findFirst()
                    .orElse(SoilClass.UNKNOWN);
        }
        if (MADE_GROUND.matcher(plain).find()) {
            return SoilClass.FILL;
        }
        Matcher word = PRINCIPAL.matcher(plain);
        return word.find() ? principal(word.group()) : SoilClass.UNKNOWN;
    }

    /** For a table, where people type a class, or a short name such as "silty sand" whose last word governs. */
    static SoilClass classOfTyped(String name) {
        String plain = Cells.narrow(name).toLowerCase(Locale.ROOT);
        for (SoilClass soil : SoilClass.values()) {
            if (soil.word().equals(plain)) {
                return soil;
            }
        }
        boolean simple = plain.matches("([a-z]+ ){0,4}[a-z]+")
                && !plain.matches(".*\\b(with|and|or|over|of|in|on|to|some|trace|fill|made|topsoil)\\b.+");
        return classOf(
                simple && !MADE_GROUND.matcher(plain).find()
                        ? plain.substring(plain.lastIndexOf(' ') + 1).toUpperCase(Locale.ROOT)
                        : name);
    }

    /** Organic clay may be humus, and cemented silt soft rock. */
    static boolean needsReview(String name, SoilClass soil) {
        return soil == SoilClass.CLAY && DOUBTFUL.matcher(name).find();
    }

    private static SoilClass principal(String word) {
        return switch (word) {
            case "PEAT" -> SoilClass.HUMUS;
            case "CLAY", "SILT" -> SoilClass.CLAY;
            case "SAND" -> SoilClass.SAND;
            case "GRAVEL", "COBBLES", "BOULDERS" -> SoilClass.GRAVEL;
            case "FILL", "CONCRETE", "TARMAC" -> SoilClass.FILL;
            default -> SoilClass.ROCK;
        };
    }
}
