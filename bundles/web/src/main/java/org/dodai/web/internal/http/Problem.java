package org.dodai.web.internal.http;

import java.util.List;
import java.util.Locale;
import org.dodai.api.AnalysisException;
import org.dodai.api.InputError;
import org.dodai.api.InputException;
import org.dodai.api.Language;
import org.dodai.api.Location;
import org.dodai.api.Text;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Value;

/** Why a request was not served, as RFC 9457 tells it. */
public final class Problem extends RuntimeException {
    /** The kinds of problem. Their names, in lower case and with hyphens, are part of the API. */
    public enum Kind {
        BAD_REQUEST(400, "The request cannot be understood", "リクエストを解釈できません"),
        INVALID_INPUT(400, "The input has faults", "入力に誤りがあります"),
        UNAUTHORIZED(401, "A token is needed", "トークンが必要です"),
        FORBIDDEN(403, "The request is refused", "リクエストを拒否しました"),
        NOT_FOUND(404, "Not found", "見つかりません"),
        METHOD_NOT_ALLOWED(405, "The method is not allowed", "このメソッドは使えません"),
        NO_RESULT(409, "The job has no result", "ジョブの結果がありません"),
        TOO_LARGE(413, "The request is too large", "リクエストが大きすぎます"),
        TOO_MUCH_WORK(413, "The case asks for too much work", "計算量が多すぎます"),
        ANALYSIS_FAILED(422, "An analysis could not finish", "解析を完了できません"),
        BUSY(429, "The server is busy", "サーバーが混み合っています"),
        SERVER_ERROR(500, "The server could not answer", "サーバーが応答できません");

        private final int status;
        private final String english;
        private final String japanese;

        Kind(int status, String english, String japanese) {
            this.status = status;
            this.english = english;
            this.japanese = japanese;
        }

        public int status() {
            return status;
        }

        public String type() {
            return "urn:dodai:problem:" + name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private final Kind kind;
    private final int status;
    private final Text detail;
    private final List<InputError> errors;

    public Problem(Kind kind, Text detail) {
        this(kind, kind.status, detail, List.of());
    }

    private Problem(Kind kind, int status, Text detail, List<InputError> errors) {
        super(detail.english(), null, false, false);
        this.kind = kind;
        this.status = status;
        this.detail = detail;
        this.errors = errors;
    }

    /** Words any failure for the client. */
    public static Problem of(Throwable failure) {
        if (failure instanceof Problem problem) {
            return problem;
        }
        if (failure instanceof InputException input) {
            List<InputError> errors = input.errors();
            Text first = errors.isEmpty() ? Text.EMPTY : errors.get(0).text();
            Text detail = errors.size() > 1
                    ? Text.of("{0} (and {1} more)", "{0}（ほか {1} 件）", first, errors.size() - 1)
                    : first;
            return new Problem(Kind.INVALID_INPUT, Kind.INVALID_INPUT.status, detail, errors);
        }
        if (failure instanceof AnalysisException analysis) {
            return new Problem(Kind.ANALYSIS_FAILED, analysis.text());
        }
        if (failure instanceof OutOfMemoryError) {
            return outOfMemory();
        }
        System.getLogger(Problem.class.getName()).log(System.Logger.Level.ERROR, "A request failed", failure);
        return new Problem(Kind.SERVER_ERROR, Text.of("The cause is in the server's log.", "原因はサーバーのログにあります。"));
    }

    public static Problem outOfMemory() {
        return new Problem(
                Kind.TOO_MUCH_WORK,
                Text.of(
                        "The server has too little memory for this case. Ask for less, or start it with DODAI_OPTS=-Xmx4g.",
                        "サーバーのメモリが足りません。計算量を減らすか、DODAI_OPTS=-Xmx4g のように上限を増やして起動してください。"));
    }

    /** A refusal by the HTTP server itself, which chose the status. */
    static Problem ofStatus(int status, String reason) {
        Kind kind = switch (status) {
            case 404 -> Kind.NOT_FOUND;
            case 405 -> Kind.METHOD_NOT_ALLOWED;
            case 413, 414, 431 -> Kind.TOO_LARGE;
            case 500, 503 -> Kind.SERVER_ERROR;
            default -> Kind.BAD_REQUEST;
        };
        return new Problem(kind, status, Text.plain(reason), List.of());
    }

    public Kind kind() {
        return kind;
    }

    public Fields data() {
        return Fields.builder()
                .put("type", kind.type())
                .put("title", new Value.Word(new Text(kind.english, kind.japanese)))
                .put("status", status)
                .put("detail", new Value.Word(detail))
                .put("errors", Value.list(errors, Problem::data))
                .build();
    }

    Reply reply(Language language) {
        Reply reply = Reply.of("application/problem+json", Json.bytes(data(), language))
                .withStatus(status);
        return switch (kind) {
            case UNAUTHORIZED -> reply.withHeader("WWW-Authenticate", "Bearer");
            case BUSY -> reply.withHeader("Retry-After", "1");
            default -> reply;
        };
    }

    private static Fields data(InputError error) {
        Location place = error.location();
        return Fields.builder()
                .put("source", place.source())
                .put("line", place.line() > 0 ? new Value.Whole(place.line()) : Json.NULL)
                .put("path", place.key())
                .put("message", new Value.Word(error.message()))
                .build();
    }
}
