package org.tipring.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.cli.Run.tipring;
import static org.tipring.cli.Run.words;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.cli.console.Console;
import org.tipring.core.Bytes;
import org.tipring.exchange.Loopback;
import org.tipring.exchange.RigTest;
import org.tipring.formats.picture.Picture;
import org.tipring.formats.picture.PictureFiles;
import org.tipring.gateway.smgp.Dialect;
import org.tipring.gateway.smgp.Fees;
import org.tipring.gateway.smgp.SmgpPdu;
import org.tipring.gateway.smgp.Submit;
import org.tipring.gateway.smgp.content.Envelope;
import org.tipring.gateway.smgp.content.Question;

class GatewayCommandsTest extends RigTest {
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

    /** Runs a command that goes on until it is interrupted. */
    private void background(String line, String ready) throws Exception {
        Thread thread = new Thread(() -> Tipring.run(
                new Console(InputStream.nullInputStream(), printed, printed, Console.Watched.NEITHER),
                words(line).toArray(String[]::new)));
        thread.start();
        rig.own(thread::interrupt);
        Loopback.eventually(
                () -> assertThat(printed.toString(StandardCharsets.UTF_8)).contains(ready));
    }

    private void startExample() throws Exception {
        rig.start(Files.readString(Path.of("../examples/gateway.toml"))
                + "[smgp]\nlisten = {smgp}\nextended_port = {extended}\n");
        background(
                "gateway example --transactions " + rig.port("extended") + " smgp://example:secret@127.0.0.1:"
                        + rig.port("smgp"),
                "logged in");
    }

    private Run menu(String typed, String options) {
        return Run.piped(
                Bytes.copyOf(typed.getBytes(StandardCharsets.UTF_8)),
                words("sms menu --from 201 --url http://127.0.0.1:" + rig.port("http")),
                "--data",
                rig.data(),
                "--out-dir",
                folder,
                words(options));
    }

    @ParameterizedTest
    @CsvSource({
        "smgp, UNDELIV 026, SMGP submit (taken for dialect 3)",
        "sgip, 'failed, 26 memory full', SGIP Submit from 168"
    })
    void theSimulatorPrintsEachPduAndReportsAsTold(String protocol, String status, String shown) throws Exception {
        background(
                "gateway simulate --state UNDELIV --error 26 --smgp " + rig.port("smgp") + " --sgip "
                        + rig.port("sgip"),
                "SMGP is on");
        Run run = tipring(
                words("gateway send --from 168 --to 201,202 --wait 60s"),
                protocol + "://any:thing@127.0.0.1:" + rig.port(protocol),
                "你好");
        assertThat(run.status()).as(run.err()).isEqualTo(1);
        assertThat(run.out()).contains("to 201: " + status, "to 202: " + status);
        assertThat(printed.toString(StandardCharsets.UTF_8)).contains(shown, "to 201,202: 你好");
    }

    @Test
    void aUserBuysAndSubscribesInTheExamplesMenus() throws Exception {
        startExample();
        Run run = menu("9\n1\n北京\n2\nyes\n3\n4\n6\n", "9001").succeeded();
        assertThat(run.err()).isEqualTo("tipring: choose from 1 to 6\n");
        assertThat(run.out()).contains("  1  天气 Weather", "北京: 晴", "You have subscribed.");
        Picture picture = PictureFiles.read(Bytes.copyOf(Files.readAllBytes(folder.resolve("9001.png"))), 0);
        assertThat(List.of(picture.width(), picture.rgb(0, 0), picture.rgb(4, 0), picture.rgb(4, 4)))
                .containsExactly(16, 0, 0xFFFFFF, 0);
        assertThat(folder.resolve("9001.wav")).hasSize(44 + 2 * 8000 * 12 / 10);
        Loopback.eventually(
                () -> assertThat(rig.api("/charges").findValuesAsText("fen")).containsExactly("50", "300", "10"));
        assertThat(rig.api("/subscriptions").findValuesAsText("service")).containsExactly("NEWS");
        menu("", "--request unsubscribe 1189001").succeeded();
        Loopback.eventually(() -> assertThat(rig.api("/subscriptions")).isEmpty());
    }

    @Test
    void aTransactionExchangesKeysAndSellsAChart() throws Exception {
        startExample();
        assertThat(menu("1234\n\n", "--request transaction --key 0123456789abcdeffedcba9876543210 9001")
                        .succeeded()
                        .out())
                .contains("PIN", "Price: 20 fen");
        Picture chart = PictureFiles.read(Bytes.copyOf(Files.readAllBytes(folder.resolve("9001.png"))), 0);
        assertThat(List.of(chart.rgb(4 + 18, 2 + 44), chart.rgb(4 + 38, 2 + 40), chart.rgb(60, 60)))
                .containsExactly(0xFFFFFF, 0, 0);
        Loopback.eventually(
                () -> assertThat(rig.api("/charges").findValuesAsText("fen")).containsExactly("20"));
        assertThat(menu("\n", "--request transaction 9001").out())
                .contains("a key that the terminal lacks")
                .doesNotContain("PIN");
    }

    @Test
    void decodeSaysWhichDialectItAssumed() {
        Envelope menu = Envelope.Step.free(1, "M", new Question.Menu("菜单", List.of("一")));
        String hex = SmgpPdu.of(
                        Dialect.V1_38,
                        1,
                        Submit.of(5, "", Fees.of(3, 10, 500), "1189001", List.of("201"), menu.toPiece()))
                .encode()
                .toHex();
        assertThat(tipring("decode", "--hex", hex).succeeded().out())
                .contains("(taken for dialect 1.38)")
                .containsPattern("FeeCode +000010")
                .containsPattern("Item +一");
        assertThat(tipring("decode", "--as", "smgp-3", "--hex", hex).out())
                .contains("(dialect 3)")
                .containsPattern("FeeCode +000500");
    }
}
