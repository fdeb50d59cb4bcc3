package org.dodai.web.internal.http;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dodai.api.Text;
import org.dodai.web.internal.Settings;

/** Decides who is served. It looks up no name, so it cannot be misled by DNS. */
record Gate(Settings settings) {
    private static final Pattern AUTHORITY = Pattern.compile("(\\[[0-9a-f:.]+]|[a-z0-9._-]+)(?::[0-9]{1,5})?");
    private static final Pattern LOOPBACK = Pattern.compile("127(\\.[0-9]{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)]");
    private static final Pattern ORIGIN = Pattern.compile("https?://(.+)");

    /**
     * Where a request comes from, and where it believes it is going. A header that is absent is empty.
     *
     * @param client the address of the other end; IPv6 in brackets
     * @param server the address that it connected to
     * @param fetchSite {@code Sec-Fetch-Site}, unless the user is merely following a link
     */
    record Visit(String client, String server, String host, String origin, String fetchSite) {}

    void admit(Visit visit) {
        if (settings.token().isEmpty() && !LOOPBACK.matcher(visit.client()).matches()) {
            throw refusal(Text.of(
                    "This server has no token, so it serves only its own machine.",
                    "トークンが未設定のため、サーバー自身の計算機からしか使えません。"));
        }
        String host = visit.host().toLowerCase(Locale.ROOT);
        if (nameIn(host).filter(name -> isOwn(name, visit.server())).isEmpty()) {
            throw refusal(Text.of(
                    "This server does not go by the name \"{0}\". If it should, start it with --allow-host.",
                    "ホスト名「{0}」は許可されていません。使う場合は --allow-host を付けて起動してください。", visit.host()));
        }
        boolean otherSite =
                visit.fetchSite().equals("cross-site") || visit.fetchSite().equals("same-site");
        if (otherSite || !(visit.origin().isEmpty() || isOwnOrigin(visit.origin(), host))) {
            throw refusal(Text.of("A page of another site may not use this server.", "他のサイトのページからは利用できません。"));
        }
    }

    /** Lets the request in if no token is set, or one of those that it brings is right. */
    void requireToken(List<String> brought) {
        if (settings.token().isPresent() && brought.stream().noneMatch(this::isToken)) {
            throw new Problem(
                    Problem.Kind.UNAUTHORIZED,
                    Text.of(
                            "Open the address that dodai serve printed, or send the header \"Authorization: Bearer TOKEN\".",
                            "dodai serve が表示したアドレスを開くか、ヘッダー「Authorization: Bearer トークン」を付けてください。"));
        }
    }

    /** The time taken depends on the length of the guess alone. */
    private boolean isToken(String guess) {
        return MessageDigest.isEqual(
                guess.getBytes(StandardCharsets.UTF_8),
                settings.token().orElseThrow().getBytes(StandardCharsets.UTF_8));
    }

    private boolean isOwn(String name, String serverAddress) {
        return name.equals("localhost")
                || LOOPBACK.matcher(name).matches()
                || name.equals(serverAddress)
                || settings.allowedHosts().contains(name);
    }

    /** Another port of this machine is another site. A proxy may have changed the Host, so its public name passes too. */
    private boolean isOwnOrigin(String origin, String host) {
        Matcher parts = ORIGIN.matcher(origin.toLowerCase(Locale.ROOT));
        return parts.matches()
                && (parts.group(1).equals(host) || settings.allowedHosts().contains(parts.group(1)));
    }

    private static Optional<String> nameIn(String authority) {
        Matcher parts = AUTHORITY.matcher(authority);
        return parts.matches() ? Optional.of(parts.group(1)) : Optional.empty();
    }

    private static Problem refusal(Text reason) {
        return new Problem(Problem.Kind.FORBIDDEN, reason);
    }
}
