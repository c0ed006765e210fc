package org.tipring.transport.sip;

import gov.nist.javax.sip.address.AddressFactoryImpl;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import javax.sip.address.SipURI;
import javax.sip.address.TelURL;
import javax.sip.address.URI;
import org.tipring.transport.Addresses;

/** SIP addresses. A number is always escaped, so that it cannot add a host or a parameter. */
final class Uris {
    private static final int DEFAULT_PORT = 5060;

    private Uris() {}

    static String of(String user, String host) {
        String escaped = URLEncoder.encode(user, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2B", "+");
        return "sip:" + (user.isEmpty() ? "" : escaped + "@") + host;
    }

    static String hop(InetSocketAddress address, boolean tcp) {
        return "sip:" + Addresses.show(address) + (tcp ? ";transport=tcp" : "");
    }

    static SipURI parse(String text) {
        try {
            if (new AddressFactoryImpl().createURI(text) instanceof SipURI uri
                    && !uri.isSecure()
                    && uri.getHost() != null
                    && (uri.getTransportParam() == null
                            || uri.getTransportParam().matches("(?i)udp|tcp"))) {
                return uri;
            }
        } catch (ParseException malformed) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a SIP address, such as sip:3615@127.0.0.1:5062", malformed);
        }
        throw new IllegalArgumentException("'" + text + "' is not a SIP address over UDP or TCP");
    }

    static InetSocketAddress address(SipURI uri) {
        return Addresses.parse(uri.getHost(), uri.getPort() > 0 ? uri.getPort() : DEFAULT_PORT);
    }

    /** Returns the number or name, without escapes and parameters. */
    static String user(URI uri) {
        String user = uri instanceof SipURI sip
                ? sip.getUser()
                : uri instanceof TelURL tel ? (tel.isGlobal() ? "+" : "") + tel.getPhoneNumber() : null;
        if (user == null) {
            return "";
        }
        String bare = user.replaceFirst(";.*", "").replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
        return URLDecoder.decode(bare, StandardCharsets.UTF_8);
    }

    static void point(SipURI uri, InetSocketAddress address) throws ParseException {
        uri.setHost(Addresses.bracketed(address.getHostString()));
        uri.setPort(address.getPort());
        uri.removeParameter("maddr");
    }
}
