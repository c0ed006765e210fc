package org.tipring.transport.gateway;

import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tipring.gateway.smgp.Dialect;
import org.tipring.transport.Addresses;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.access.Secret;

/**
 * Where a gateway is, and who we are to it.
 *
 * @param options what followed the question mark
 */
public record GatewayAddress(
        String protocol, InetSocketAddress server, Credentials account, Map<String, String> options) {
    public static final int SMGP_PORT = 8890;
    public static final int EXTENDED_SMGP_PORT = 9100;
    public static final int SGIP_PORT = 8801;

    private static final Pattern FORM = Pattern.compile("(?i)(smgp|sgip)://([^:@]+):(.*)@([^@/?]+)/?(?:\\?(.*))?");
    private static final Map<String, Set<String>> OPTIONS =
            Map.of("smgp", Set.of("dialect", "service"), "sgip", Set.of("node", "company", "listen"));

    /** Reads an address such as {@code smgp://id:secret@host:port?dialect=1.38}. A complaint never repeats the secret. */
    public static GatewayAddress parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "an address is smgp://id:secret@host[:port] or sgip://name:password@host[:port]");
        }
        String protocol = parts.group(1).toLowerCase(Locale.ROOT);
        Set<String> known = new TreeSet<>(OPTIONS.getOrDefault(protocol, Set.of()));
        Map<String, String> options = new HashMap<>();
        for (String option :
                parts.group(5) == null ? new String[0] : parts.group(5).split("&", -1)) {
            String[] pair = option.split("=", 2);
            if (pair.length < 2 || !known.contains(pair[0])) {
                throw new IllegalArgumentException("the options of " + protocol + " are " + String.join(", ", known));
            }
            options.put(pair[0], pair[1]);
        }
        if (!parts.group(2).matches("[ -~]{1," + (protocol.equals("smgp") ? 8 : 16) + "}")
                || !parts.group(3).matches("[ -~]{0,16}")) {
            throw new IllegalArgumentException(
                    "a name has up to 8 ASCII characters in SMGP and 16 in SGIP, and a password 16");
        }
        return new GatewayAddress(
                protocol,
                Addresses.parse(parts.group(4), protocol.equals("smgp") ? SMGP_PORT : SGIP_PORT),
                new Credentials(parts.group(2), new Secret(parts.group(3))),
                Map.copyOf(options));
    }

    public Dialect dialect() {
        return Dialect.parse(options.getOrDefault("dialect", Dialect.V3.label()));
    }
}
