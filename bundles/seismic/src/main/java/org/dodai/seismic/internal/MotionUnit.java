package org.dodai.seismic.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dodai.api.Text;
import org.dodai.api.input.Choice;
import org.dodai.seismic.Accelerogram;

/** A unit of ground acceleration or velocity. */
public enum MotionUnit implements Choice {
    G("g", Accelerogram.GRAVITY, "(?:[(\\[_]|units? of |units? ?[:=] ?|\\bin )g(?![a-z0-9])"),
    GAL("gal", 0.01, "(?<![a-z])gals?(?![a-z])|ガル"),
    CM_S2("cm/s2", 0.01, "cm[/_]s(?:ec)?(?:\\^?2|\\*\\*2|[/_]s(?:ec)?)"),
    M_S2("m/s2", 1, "(?<![a-z])m[/_]s(?:ec)?(?:\\^?2|\\*\\*2|[/_]s(?:ec)?)"),
    CM_S("cm/s", 0.01, "cm[/_]s(?:ec)?(?![a-z0-9^*/]|_s)|(?<![a-z])kine(?![a-z])"),
    M_S("m/s", 1, "(?<![a-z])m[/_]s(?:ec)?(?![a-z0-9^*/]|_s)");

    private final String word;
    private final double si;
    private final String written;

    MotionUnit(String word, double si, String written) {
        this.word = word;
        this.si = si;
        this.written = written;
    }

    /** Returns the unit that a file's heading names, unless it names none or several that differ. */
    public static Optional<MotionUnit> namedIn(String heading) {
        List<MotionUnit> named = Arrays.stream(values())
                .filter(unit -> Pattern.compile(unit.written, Pattern.CASE_INSENSITIVE)
                        .matcher(heading)
                        .find())
                .toList();
        return named.stream().findFirst().filter(first -> named.stream().allMatch(first::sameAs));
    }

    /** Returns one of this unit in m/s² or m/s. */
    public double si() {
        return si;
    }

    public boolean isVelocity() {
        return this == CM_S || this == M_S;
    }

    public boolean sameAs(MotionUnit other) {
        return si == other.si && isVelocity() == other.isVelocity();
    }

    @Override
    public String word() {
        return word;
    }

    @Override
    public Text label() {
        return Text.plain(word.replace('2', '²'));
    }
}
