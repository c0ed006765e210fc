package org.tipring.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** These write their requests out, since Java's client will not send another Host. */
class SignInTest extends RigTest {
    private static final String UPGRADE =
            "Connection: Upgrade|Upgrade: websocket|Sec-WebSocket-Version: 13|Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==|";

    /** Returns the response's head. Headers are given with a bar after each. */
    private String ask(String line, String headers) throws IOException {
        try (Socket socket = Loopback.connect(rig.port("http"))) {
            socket.getOutputStream()
                    .write((line + " HTTP/1.1|" + headers + "|")
                            .replace("|", "\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII))
                    .lines()
                    .takeWhile(text -> !text.isEmpty())
                    .collect(Collectors.joining("\n"));
        }
    }

    private int status(String line, String headers) throws IOException {
        return Integer.parseInt(ask(line, headers).substring(9, 12));
    }

    @Test
    void theLinkGivesACookieThatOnlyOurOwnPagesCanUse() throws Exception {
        rig.start("[http]\nlisten = {http}\nhosts = ['Exchange.example']");
        String here = "Host: localhost:1|";
        assertThat(ask("GET /?token=wrong", here)).contains("303").doesNotContain("Set-Cookie");
        String linked = ask(
                "GET /?token=" + Files.readString(rig.data().resolve("token")).strip(), here);
        assertThat(linked)
                .contains(
                        "Location: /\n", "HttpOnly", "SameSite=Strict", "Content-Security-Policy: default-src 'none'");
        String cookie = "Cookie: " + linked.replaceFirst("(?s).*Set-Cookie: ([^;]+).*", "$1") + "|";

        assertThat(status("GET /api/calls", here + cookie)).isEqualTo(200);
        assertThat(status("GET /api/calls", "Host: exchange.example|" + cookie)).isEqualTo(200);
        assertThat(status("POST /api/session", here + cookie + "Origin: http://localhost:1|"))
                .isEqualTo(204);
        assertThat(status("GET /api/terminal?number=3615", here + cookie + UPGRADE + "Origin: http://localhost:1|"))
                .isEqualTo(101);

        assertThat(status("GET /api/calls", here + cookie.replace("=", "=9"))).isEqualTo(401);
        assertThat(status("GET /api/calls", here + cookie + "Sec-Fetch-Site: same-site|"))
                .isEqualTo(401);
        assertThat(status("POST /api/session", here + cookie)).isEqualTo(401);
        assertThat(status("POST /api/session", here + cookie + "Origin: http://localhost:2|"))
                .isEqualTo(403);
        for (String path : List.of("/", "/metrics", "/api/calls")) {
            assertThat(status("GET " + path, "Host: other.example|" + cookie)).isEqualTo(403);
        }
        assertThat(status("GET /api/terminal", here + UPGRADE + "Origin: http://localhost:1|"))
                .isEqualTo(401);
        assertThat(status("GET /api/terminal", here + cookie + UPGRADE + "Origin: http://other.example|"))
                .isEqualTo(403);
        assertThat(status(
                        "GET /api/terminal",
                        "Host: other.example|" + cookie + UPGRADE + "Origin: http://other.example|"))
                .isEqualTo(403);
        assertThat(status("GET /console/..%2Fdefaults.toml", here)).isIn(400, 404);
    }

    @Test
    void anUploadIsLimitedInSizeAndItsFaultsAreExplained() throws Exception {
        rig.start("");
        String token = "Host: localhost|Authorization: Bearer "
                + Files.readString(rig.data().resolve("token")).strip() + "|";
        assertThat(status("POST /api/analyses?name=a.wav", token + "Content-Length: 40000000|Expect: 100-continue|"))
                .isEqualTo(413);
        assertThat(new String(
                        rig.http("POST", "/api/analyses?name=a.wav", "RIFF").body(), StandardCharsets.UTF_8))
                .contains("a.wav cannot be read");
        assertThat(rig.api("POST", "/analyses", "82 03 0B 01 FF 70")
                        .at("/events/0/type")
                        .asText())
                .isEqualTo("callerid");
    }
}
