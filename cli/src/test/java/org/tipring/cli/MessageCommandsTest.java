package org.tipring.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.cli.Run.tipring;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.tipring.exchange.Loopback;
import org.tipring.exchange.RigTest;

class MessageCommandsTest extends RigTest {
    private Run api(Object... arguments) {
        return tipring(
                "sms", List.of(arguments), "--url", "http://127.0.0.1:" + rig.port("http"), "--data", rig.data());
    }

    @Test
    void thePhoneSendsAndTheListShowsItAsText() throws Exception {
        rig.start("");
        assertThat(tipring(
                                "sms",
                                "phone",
                                "--centre",
                                "sip:1709@127.0.0.1:" + rig.port("sip"),
                                "--from",
                                "201",
                                "--to",
                                "555",
                                "--report",
                                "Hi \033[2J")
                        .succeeded()
                        .out())
                .isEqualTo("Sent to 555\nReport on the message to 555: 00 completed: delivered\n");
        assertThat(api("list").succeeded().out()).contains("201 to 555  delivered (kept in the inbox)", "Hi \\x1B[2J");
        assertThat(api("list", "--json").succeeded().out()).hasLineCount(1);
        assertThat(api("list", "--csv").succeeded().out()).hasLineCount(2);
        assertThat(api("list", "--search", "nothing").status()).isEqualTo(1);
    }

    @Test
    void sendWaitsForThePhone() throws Exception {
        rig.start("[subscribers.202]\nprotocol = 2\n[sms]\nretry = '1s'");
        CompletableFuture<Run> phone = CompletableFuture.supplyAsync(
                () -> tipring(
                        "sms",
                        "phone",
                        "--centre",
                        "sip:1710@127.0.0.1:" + rig.port("sip"),
                        "--protocol",
                        "2",
                        "--from",
                        "202",
                        "--count",
                        "1"),
                task -> new Thread(task).start());
        assertThat(api("send", "--to", "202", "--from", "123", "--wait", "90s", "Hello")
                        .succeeded()
                        .out())
                .isEqualTo("Message 1 to 202 by phone: delivered\n");
        assertThat(Loopback.get(phone).succeeded().out()).isEqualTo("From 123: Hello\n");
        assertThat(api("send", "--to", "nobody", "Hello").err()).contains("the recipient must be a number");
    }
}
