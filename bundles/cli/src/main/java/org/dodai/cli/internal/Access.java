package org.dodai.cli.internal;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.dodai.api.InputException;
import org.dodai.api.Text;

/**
 * Who may reach a server.
 *
 * @param token empty only if nobody beyond this machine can
 * @param names what the server is called, besides its address
 * @param madeToken whether the user has yet to be told the token
 */
record Access(InetAddress address, String token, List<String> names, boolean madeToken) {
    private static final Pattern TOKEN = Pattern.compile("[!-~]{8,}");
    private static final Pattern NAME = Pattern.compile("[\\w.-]+(:[0-9]{1,5})?");
    private static final Pattern NUMERIC = Pattern.compile("[0-9.]+|.*:.*");
    private static final int TOKEN_BYTES = 24;

    static Access of(String host, String token, List<String> allowedHosts) {
        if (!token.isEmpty() && !TOKEN.matcher(token).matches()) {
            throw new InputException(Text.of(
                    "the token must be at least 8 ASCII characters, with no space", "トークンは空白を含まない 8 文字以上の半角文字にしてください"));
        }
        List<String> names = new ArrayList<>();
        for (String name : allowedHosts) {
            if (!NAME.matcher(name).matches()) {
                throw new InputException(Text.of(
                        "--allow-host is \"{0}\"; give a name such as dodai.example.com",
                        "--allow-host が「{0}」です。dodai.example.com のようなホスト名を指定してください", name));
            }
            names.add(name);
        }
        InetAddress address = resolve(host);
        boolean make = token.isEmpty() && !(address.isLoopbackAddress() && names.isEmpty());
        if (!NUMERIC.matcher(host).matches() && !address.isLoopbackAddress()) {
            names.add(host);
        }
        return new Access(address, make ? newToken() : token, List.copyOf(names), make);
    }

    /** Returns the address to open. A token that the user chose stays out of it, and so out of logs. */
    String url(int port) {
        String number = address.isAnyLocalAddress() ? "127.0.0.1" : address.getHostAddress();
        return "http://" + (number.contains(":") ? "[" + number + "]" : number) + ":" + port + "/"
                + (madeToken ? "?token=" + token : "");
    }

    private static InetAddress resolve(String host) {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new InputException(
                    Text.of("--host is \"{0}\", which is no known address", "--host の「{0}」はアドレスとして解釈できません", host));
        }
    }

    private static String newToken() {
        byte[] random = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(random);
        return HexFormat.of().formatHex(random);
    }
}
