package org.dodai.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Values by key, in the order in which they were put. */
public record Fields(Map<String, Value> entries) implements Value {
    public static final Fields EMPTY = new Fields(Map.of());

    public Fields {
        entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Collects fields. */
    public static final class Builder {
        private final Map<String, Value> entries = new LinkedHashMap<>();

        private Builder() {}

        public Builder put(String key, Value value) {
            entries.put(key, value);
            return this;
        }

        public Builder put(String key, double value) {
            return put(key, new Value.Real(value));
        }

        public Builder put(String key, long value) {
            return put(key, new Value.Whole(value));
        }

        public Builder put(String key, boolean value) {
            return put(key, new Value.Flag(value));
        }

        public Builder put(String key, String value) {
            return put(key, Value.of(value));
        }

        public Builder putAll(Fields other) {
            entries.putAll(other.entries());
            return this;
        }

        public Fields build() {
            return new Fields(entries);
        }
    }
}
