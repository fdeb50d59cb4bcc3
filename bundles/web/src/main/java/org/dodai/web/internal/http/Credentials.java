package org.dodai.web.internal.http;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** What a request says about its sender. */
record Credentials(HttpServletRequest request) {
    private static final String BEARER = "bearer ";

    Gate.Visit visit() {
        boolean followsLink =
                request.getMethod().equals("GET") && header("Sec-Fetch-Dest").equals("document");
        return new Gate.Visit(
                bracketed(request.getRemoteAddr()),
                bracketed(request.getLocalAddr()),
                header("Host"),
                header("Origin"),
                followsLink ? "" : header("Sec-Fetch-Site"));
    }

    /** Returns the tokens of the Authorization header and of the cookie. */
    List<String> tokens() {
        List<String> tokens = new ArrayList<>();
        String authorization = header("Authorization");
        if (authorization.toLowerCase(Locale.ROOT).startsWith(BEARER)) {
            tokens.add(authorization.substring(BEARER.length()).strip());
        }
        for (Cookie cookie : Objects.requireNonNullElse(request.getCookies(), new Cookie[0])) {
            if (cookie.getName().equals(cookieName())) {
                tokens.add(URLDecoder.decode(
                        cookie.getValue().replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8));
            }
        }
        return tokens;
    }

    /** Moves a token from the address bar to a cookie, which no script can read. */
    Reply signIn(String token) {
        return Reply.empty(303)
                .withHeader("Location", "./")
                .withHeader(
                        "Set-Cookie",
                        cookieName() + "=" + URLEncoder.encode(token, StandardCharsets.UTF_8)
                                + "; HttpOnly; SameSite=Lax" + (request.isSecure() ? "; Secure" : ""));
    }

    /** Browsers share cookies between ports, and two servers on one machine have different tokens. */
    private String cookieName() {
        return "dodai-" + request.getLocalPort();
    }

    private String header(String name) {
        return String.join(", ", Collections.list(request.getHeaders(name)));
    }

    private static String bracketed(String address) {
        return address.contains(":") && !address.startsWith("[") ? "[" + address + "]" : address;
    }
}
