package org.dodai.api.input;

import java.util.List;
import org.dodai.api.Unit;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What sort of value an {@link Input} takes. Front ends read this, and must allow for kinds added later. A plug-in has no
 * need of it, and uses the factories of {@code Input}.
 */
@ProviderType
public sealed interface Kind {
    /** A number in a model, which a case may replace by a distribution. */
    record Varying(String symbol, Unit unit, Range range) implements Kind {}

    /** A number that cannot be random. */
    record Fixed(Unit unit, Range range) implements Kind {}

    /** A whole number between two limits, both allowed. */
    record Whole(long min, long max) implements Kind {}

    record Flag() implements Kind {}

    /** Any text. */
    record Words() implements Kind {}

    /** A {@link Formula}. */
    record Expression() implements Kind {}

    /** The name of a file, relative to the case. */
    record File() implements Kind {}

    /** The name of a distribution's family, whose keys then stand beside it. */
    record Distributed() implements Kind {}

    /** One of a fixed set of words. */
    record OneOf(List<Choice> choices) implements Kind {}

    /**
     * Inputs under one key.
     *
     * @param shorthand whether a value that is no mapping stands for the first input
     */
    record Group(List<Input<?>> inputs, boolean shorthand) implements Kind {}

    /** A list of at least one element. */
    record Sequence(Input<?> element) implements Kind {}

    /**
     * A mapping whose keys the user chooses.
     *
     * @param ownNames whether a variable in it is known by its key alone rather than by its path
     */
    record Named(Input<?> element, boolean ownNames) implements Kind {}

    /** The name of an installed extension, whose inputs then stand beside it. */
    record Pick(List<Extension> installed) implements Kind {}
}
