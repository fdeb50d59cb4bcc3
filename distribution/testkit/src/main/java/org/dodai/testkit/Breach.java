package org.dodai.testkit;

/** One way in which a structure type breaks its contract. */
public record Breach(Rule rule, String detail) {
    /** What the rest of Dodai takes for granted of a structure type. */
    public enum Rule {
        /** The case that {@code dodai new} writes runs as it is, and has checks, all of them defined. */
        EXAMPLE,
        /** Whatever a user reads is there in English and in Japanese. */
        LABELS,
        /** The formulas follow every input, and their gradients agree with finite differences. */
        GRADIENTS,
        /** Models and kernels give the same digits in any order and on many threads at once. */
        THREADS
    }

    @Override
    public String toString() {
        return rule + ": " + detail;
    }
}
