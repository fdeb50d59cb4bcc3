package org.dodai.api.result;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import org.dodai.api.Text;
import org.osgi.annotation.versioning.ProviderType;

/** Data for programs to read. It maps one to one on JSON. */
@ProviderType
public sealed interface Value permits Value.Real, Value.Whole, Value.Flag, Value.Word, Value.Items, Fields {
    /** A number at full precision. One that is infinite or undefined is written as null. */
    record Real(double value) implements Value {}

    record Whole(long value) implements Value {}

    record Flag(boolean value) implements Value {}

    /** Text. Keys and status words are {@linkplain Text#plain plain}; messages follow the report's language. */
    record Word(Text text) implements Value {}

    record Items(List<Value> items) implements Value {
        public Items {
            items = List.copyOf(items);
        }
    }

    static Value of(String word) {
        return new Word(Text.plain(word));
    }

    static Value numbers(double... numbers) {
        return new Items(Arrays.stream(numbers).<Value>mapToObj(Real::new).toList());
    }

    static <T> Value list(Collection<T> items, Function<? super T, ? extends Value> conversion) {
        return new Items(items.stream().<Value>map(conversion).toList());
    }

    /** Follows keys and list positions down the tree: {@code at("checks", "static.sliding", "factor")}. */
    default Optional<Value> at(String... path) {
        Value here = this;
        for (String key : path) {
            if (here instanceof Fields fields && fields.entries().containsKey(key)) {
                here = fields.entries().get(key);
            } else if (here instanceof Items list
                    && key.matches("[0-9]{1,9}")
                    && Integer.parseInt(key) < list.items().size()) {
                here = list.items().get(Integer.parseInt(key));
            } else {
                return Optional.empty();
            }
        }
        return Optional.ofNullable(here);
    }

    /**
     * Returns the number at a path, which is NaN or infinite where JSON has null.
     *
     * @throws NoSuchElementException if there is no number there
     */
    default double number(String... path) {
        Value found = at(path).orElse(null);
        if (found instanceof Real real) {
            return real.value();
        }
        if (found instanceof Whole whole) {
            return (double) whole.value();
        }
        throw new NoSuchElementException("No number at " + String.join("/", path));
    }
}
