package org.tipring.transport.sip;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.ParseException;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Optional;
import javax.sip.header.AuthorizationHeader;
import javax.sip.header.Header;
import javax.sip.header.HeaderFactory;
import javax.sip.header.Parameters;
import javax.sip.header.ProxyAuthenticateHeader;
import javax.sip.header.WWWAuthenticateHeader;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.access.Secret;

/** Digest authentication with MD5 (RFC 3261 clause 22.4, RFC 2617), which is what adapters have. */
final class Digest {
    private Digest() {}

    static String md5(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("MD5").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException impossibleInAnyJdk) {
            throw new IllegalStateException(impossibleInAnyJdk);
        }
    }

    /** Returns the response that goes with a header's other parameters. */
    static String response(Parameters header, String method, Credentials credentials) {
        String secret = md5(credentials.user() + ":" + header.getParameter("realm") + ":"
                + credentials.password().text());
        String protection = header.getParameter("qop") == null
                ? ""
                : header.getParameter("nc") + ":" + header.getParameter("cnonce") + ":" + header.getParameter("qop")
                        + ":";
        return md5(secret + ":" + header.getParameter("nonce") + ":" + protection
                + md5(method + ":" + header.getParameter("uri")));
    }

    static boolean isChallenge(Response response) {
        return response.getStatusCode() == Response.UNAUTHORIZED
                || response.getStatusCode() == Response.PROXY_AUTHENTICATION_REQUIRED;
    }

    /** Returns the header that answers a 401 or a 407, or nothing if it asks for some other method. */
    static Optional<Header> answer(Response challenge, Request request, Credentials credentials, HeaderFactory headers)
            throws ParseException {
        boolean proxy = challenge.getStatusCode() == Response.PROXY_AUTHENTICATION_REQUIRED;
        for (Iterator<?> offers =
                        challenge.getHeaders(proxy ? ProxyAuthenticateHeader.NAME : WWWAuthenticateHeader.NAME);
                offers.hasNext(); ) {
            WWWAuthenticateHeader offer = (WWWAuthenticateHeader) offers.next();
            if (offer.getNonce() == null
                    || offer.getRealm() == null
                    || (offer.getAlgorithm() != null && !offer.getAlgorithm().equalsIgnoreCase("MD5"))) {
                continue;
            }
            AuthorizationHeader header = proxy
                    ? headers.createProxyAuthorizationHeader("Digest")
                    : headers.createAuthorizationHeader("Digest");
            header.setUsername(credentials.user());
            header.setRealm(offer.getRealm());
            header.setNonce(offer.getNonce());
            header.setParameter("uri", request.getRequestURI().toString());
            header.setAlgorithm("MD5");
            if (offer.getOpaque() != null) {
                header.setOpaque(offer.getOpaque());
            }
            if (offer.getQop() != null) {
                header.setQop("auth");
                header.setNonceCount(1);
                header.setCNonce(Secret.random().text());
            }
            header.setResponse(response(header, request.getMethod(), credentials));
            return Optional.of(header);
        }
        return Optional.empty();
    }
}
