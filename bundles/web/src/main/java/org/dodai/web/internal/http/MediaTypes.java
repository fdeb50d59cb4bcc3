package org.dodai.web.internal.http;

/** The media type that goes with a file's ending. */
public final class MediaTypes {
    private MediaTypes() {}

    public static String ofEnding(String ending) {
        return switch (ending) {
            case "html" -> "text/html;charset=utf-8";
            case "css" -> "text/css;charset=utf-8";
            case "js", "mjs" -> "text/javascript;charset=utf-8";
            case "txt", "md" -> "text/plain;charset=utf-8";
            case "csv" -> "text/csv;charset=utf-8";
            case "json", "map" -> "application/json";
            case "yaml", "yml" -> "application/yaml";
            case "xlsx" -> "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
            case "pdf" -> "application/pdf";
            case "svg" -> "image/svg+xml";
            case "png" -> "image/png";
            case "ico" -> "image/x-icon";
            case "woff2" -> "font/woff2";
            default -> "application/octet-stream";
        };
    }
}
