package org.dodai.web.internal.http;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dodai.api.Language;
import org.dodai.api.Spelling;
import org.dodai.api.Text;
import org.jspecify.annotations.Nullable;

/** The parameters of a URL. The servlet's own would take a posted case for a form, as curl labels it one. */
record Query(Map<String, List<String>> parameters) {
    static Query parse(@Nullable String raw) {
        Map<String, List<String>> parameters = new LinkedHashMap<>();
        for (String pair : Objects.requireNonNullElse(raw, "").split("&", -1)) {
            if (!pair.isEmpty()) {
                String[] sides = pair.split("=", 2);
                parameters
                        .computeIfAbsent(decode(sides[0]), name -> new ArrayList<>())
                        .add(sides.length > 1 ? decode(sides[1]) : "");
            }
        }
        return new Query(parameters);
    }

    List<String> all(String name) {
        return List.copyOf(parameters.getOrDefault(name, List.of()));
    }

    Optional<String> one(String name) {
        List<String> values = all(name);
        if (values.size() > 1) {
            throw refusal(Text.of("The parameter {0} is given more than once.", "パラメーター {0} が重複しています。", name));
        }
        return values.stream().findFirst();
    }

    Language language() {
        String code = one("lang").orElse(Language.ENGLISH.code());
        return Stream.of(Language.values())
                .filter(language -> language.code().equalsIgnoreCase(code))
                .findFirst()
                .orElseThrow(() -> refusal(
                        Text.of("lang is \"{0}\"; it must be en or ja.", "lang が「{0}」です。en か ja を指定してください。", code)));
    }

    void allowOnly(Set<String> names) {
        for (String name : parameters.keySet()) {
            if (!names.contains(name)) {
                throw refusal(Text.of("There is no parameter {0} here.", "パラメーター {0} はありません。", name)
                        .then(Spelling.advice(name, names)));
            }
        }
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw refusal(Text.of("The query has a stray %; write it as %25.", "クエリに単独の % があります。%25 と書いてください。"));
        }
    }

    private static Problem refusal(Text reason) {
        return new Problem(Problem.Kind.BAD_REQUEST, reason);
    }
}
