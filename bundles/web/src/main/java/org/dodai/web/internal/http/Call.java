package org.dodai.web.internal.http;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dodai.api.Language;
import org.dodai.api.Text;
import org.dodai.engine.Case;
import org.dodai.web.internal.Settings;

/** One request that has passed the gate. Its methods throw a {@link Problem} if it does not hold what they look for. */
public final class Call {
    private static final String CASE_FIELD = "case";

    private final Map<String, String> variables;
    private final Query query;
    private final Body body;
    private final int maxFiles;

    Call(Map<String, String> variables, Query query, Body body, int maxFiles) {
        this.variables = variables;
        this.query = query;
        this.body = body;
        this.maxFiles = maxFiles;
    }

    public Language language() {
        return query.language();
    }

    /** Returns the segment of the path that the route's pattern calls by this name. */
    public String path(String name) {
        return Objects.requireNonNull(variables.get(name), name);
    }

    public Optional<String> query(String name) {
        return query.one(name);
    }

    public List<String> queries(String name) {
        return query.all(name);
    }

    public byte[] body() {
        return body.bytes();
    }

    /** Returns the case with its files and settings. It has no folder, so it can read nothing on the server. */
    public Case postedCase() {
        Case posted = isMultipart() ? caseWithFiles(parts()) : caseOf(new Upload("", body()));
        for (String setting : queries("set")) {
            String[] sides = setting.split("[=＝]", 2);
            if (sides.length < 2 || sides[0].isBlank()) {
                throw refusal(Text.of(
                        "set needs PATH=VALUE, such as base_width=2.8, but has \"{0}\".",
                        "set には base_width=2.8 のように パス=値 を指定してください（指定: 「{0}」）。", setting));
            }
            posted = posted.with(sides[0], sides[1]);
        }
        return posted;
    }

    /** Returns the body as a file, or its only part. */
    public Upload postedFile() {
        if (!isMultipart()) {
            return named(new Upload("", body()), "upload");
        }
        List<Multipart.Part> parts = parts();
        if (parts.size() != 1) {
            throw refusal(Text.of("Send one file, not {0}.", "ファイルは 1 つだけ送ってください（{0} 個あります）。", parts.size()));
        }
        return named(parts.get(0).file(), "upload");
    }

    private Case caseWithFiles(List<Multipart.Part> parts) {
        Map<Boolean, List<Multipart.Part>> byIsCase = parts.stream()
                .collect(Collectors.partitioningBy(part -> part.field().equals(CASE_FIELD)));
        List<Multipart.Part> cases = byIsCase.getOrDefault(true, List.of());
        if (cases.size() != 1) {
            throw refusal(Text.of(
                    "One part must be named case, as in curl -F case=@wall.yaml; there are {0}.",
                    "curl -F case=@wall.yaml のように、case という名前のパートが 1 つ必要です（{0} 個あります）。", cases.size()));
        }
        Case posted = caseOf(cases.get(0).file());
        for (Multipart.Part part : byIsCase.getOrDefault(false, List.of())) {
            Upload file = part.file();
            if (file.name().isEmpty() && file.content().length == 0) {
                // A form sends this for a file that was not chosen.
                continue;
            }
            if (file.name().isEmpty()) {
                throw refusal(Text.of(
                        "The part \"{0}\" has no file name. Send a file as in curl -F file=@tests.csv.",
                        "パート「{0}」にファイル名がありません。curl -F file=@tests.csv のように送ってください。", part.field()));
            }
            if (posted.fileNames().contains(file.name())) {
                throw refusal(Text.of(
                        "Two files are named {0}. Send each with its folder, as the case names it.",
                        "{0} という名前のファイルが 2 つあります。ケースに書いたとおりフォルダー名を付けて送ってください。", file.name()));
            }
            posted = posted.withFile(file.name(), file.content());
        }
        return posted;
    }

    private Case caseOf(Upload text) {
        if (text.content().length > Case.MAX_BYTES) {
            throw new Problem(
                    Problem.Kind.TOO_LARGE,
                    Text.of(
                            "The case itself is larger than the limit of {0} MiB.",
                            "ケース本体が上限の {0} MiB を超えています。", Case.MAX_BYTES / Settings.MEBIBYTE));
        }
        return Case.of(named(text, "case.yaml").name(), text.content());
    }

    private Upload named(Upload file, String byDefault) {
        return new Upload(query("name").orElse(file.name().isEmpty() ? byDefault : file.name()), file.content());
    }

    private boolean isMultipart() {
        return body.contentType().toLowerCase(Locale.ROOT).startsWith("multipart/");
    }

    private List<Multipart.Part> parts() {
        return Multipart.split(body.contentType(), body(), maxFiles);
    }

    private static Problem refusal(Text reason) {
        return new Problem(Problem.Kind.BAD_REQUEST, reason);
    }
}
