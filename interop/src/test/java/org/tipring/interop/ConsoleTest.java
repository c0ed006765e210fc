package org.tipring.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import org.jsmpp.bean.BindType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.tipring.cli.Run;
import org.tipring.core.Bytes;
import org.tipring.exchange.Loopback;
import org.tipring.exchange.Rig;
import org.tipring.exchange.RigTest;
import org.tipring.exchange.SmppPeer;
import org.tipring.exchange.TestStation;
import org.tipring.exchange.terminal.Terminal;
import org.tipring.transport.Call;
import org.tipring.transport.Caller;
import org.tipring.videotex.Service;

/** Each view's main path, in a real browser. */
class ConsoleTest extends RigTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)><b>x</b>";

    @TempDir
    static Path downloads;

    private static Browser browser;

    @BeforeAll
    static void openBrowser() {
        browser = new Browser(downloads);
    }

    @AfterAll
    static void closeBrowser() {
        browser.close();
    }

    @AfterEach
    void nothingWentWrongInThePage() {
        assertThat(browser.script("return document.querySelectorAll('main b, img[src=x]').length"))
                .isEqualTo(0L);
        browser.driver.get("about:blank");
        assertThat(browser.faults()).isEmpty();
    }

    private String address() {
        return "http://127.0.0.1:" + rig.port("http") + "/";
    }

    private void open(String settings, String view) throws Exception {
        rig.start(settings);
        browser.driver.get(address() + "?token="
                + Files.readString(rig.data().resolve("token")).strip());
        browser.click("nav a", view);
        browser.see("h1", view);
        assertThat(browser.driver.getCurrentUrl()).doesNotContain("token");
    }

    @Test
    void theTokenCanBePastedAndForgotten() throws Exception {
        rig.start("");
        browser.driver.get(address());
        browser.type("[name=token]", "wrong\n");
        browser.see("[role=alert]", "not this exchange’s token");
        browser.look("sign-in");
        browser.type(
                "[name=token]", Files.readString(rig.data().resolve("token")).strip() + "\n");
        browser.click("button", "Sign out");
        browser.find("[name=token]");
        browser.driver.navigate().refresh();
        browser.find("[name=token]");
    }

    @Test
    void theTerminalDialsEachSystemAndSavesWhatItShows() throws Exception {
        open("", "Terminal");
        browser.look("terminal-idle");
        browser.click("button", "3615 Minitel");
        browser.see(".words", "TIPRING");
        browser.look("terminal");
        String first = browser.find(".words").getDomProperty("textContent");
        browser.driver.switchTo().activeElement().sendKeys("1", Keys.ENTER);
        Browser.eventually(() -> assertThat(browser.find(".words").getDomProperty("textContent"))
                .isNotEqualTo(first)
                .isNotBlank());
        browser.click("button", "Save a screenshot");
        Browser.eventually(() -> assertThat(downloads.resolve("screen.png")).isNotEmptyFile());

        browser.click("button", "618 Prestel");
        browser.see(".keys", "*0# Index");
        browser.look("terminal-prestel");
        browser.click("button", "709 NAPLPS");
        browser.see(".words", "NAPLPS exchange");
        browser.look("terminal-naplps");
        browser.click("button", "Hang up");
        browser.type("[name=number]", "999\n");
        browser.see(".state", "There is no such number.");
    }

    @Test
    void aCallByModemOpensInTheAnalyser() throws Exception {
        open("[log]\nrecord = true", "Terminal");
        browser.click("option", "By modem");
        browser.click("button", "3615 Minitel");
        browser.see(".words", "TIPRING");
        browser.click("nav a", "Calls");
        browser.see(".log", "the console hung up");
        browser.find(".log a").click();
        browser.see(".events", "Answer tone", "Minitel screen 1");
        browser.find(".detail img");
        browser.look("analyse-call");
    }

    @Test
    void aDroppedRecordingIsExplainedAndChecked() throws Exception {
        open("", "Analyse");
        browser.look("analyse-empty");
        browser.find("[type=file]")
                .sendKeys(Path.of("../examples/call.wav").toRealPath().toString());
        browser.click(".mark", "Caller ID");
        browser.click(".field", "Calling party name");
        assertThat(
                        browser.script(
                                "return [...document.querySelectorAll('.bytes .lit')].map((cell) => cell.textContent).join('')"))
                .isEqualTo("070A" + Bytes.ofLatin1("FRONT DESK").toHex());
        Browser.eventually(
                () -> assertThat((Double) browser.script("return document.querySelector('audio').duration + 0.001"))
                        .isGreaterThan(2));
        browser.look("analyse");
        browser.click("option", "bellcore");
        browser.see(".detail", "Check against bellcore", "BREACH");
        browser.type("[name=hex]", "not hex");
        browser.click("button", "Decode");
        browser.see("[role=alert]", "cannot be read");
    }

    @Test
    void aReportNeedsNothingButItself() throws Exception {
        Path sound = folder.resolve("call.wav");
        Run.tipring("encode", "callerid", "--number", "123", "--name", "</script><b>x</b>", "-o", sound)
                .succeeded();
        Run.tipring("decode", "--report", folder.resolve("report.html"), sound, "../examples/news.vdt")
                .succeeded();
        browser.driver.get(folder.resolve("report.html").toUri().toString());
        browser.see(".detail", "</script><b>x</b>");
        browser.find(".files img");
        browser.look("report");
    }

    @Test
    void signalsAreGeneratedHeardAndSaved() throws Exception {
        open("", "Generate");
        browser.type(".callerid [name=name]", MARKUP + "\n");
        browser.see(".detail", MARKUP);
        browser.click("a", "Download the WAV");
        Browser.eventually(() -> assertThat(Run.tipring("decode", "--json", downloads.resolve("callerid.wav"))
                        .values("callerid", "name"))
                .containsExactly(MARKUP));
        browser.click(".sms button", "Generate");
        browser.see(".events", "Message to 01632960123: Hello");
        browser.look("generate");
    }

    @Test
    void aLiveCallShowsItsCallersNameAsTextAndCanBeEnded() throws Exception {
        open("[phones.201]\npassword = 'right'", "Calls");
        browser.see(".log", "No calls yet.");
        rig.phone("201", "right", false, Call::ring);
        Terminal terminal = Rig.terminal(Service.MINITEL, rig.call("3615", new Caller("01632960123", MARKUP, false)));
        browser.see(".log", MARKUP, "live");
        browser.see(".pair", "201");
        browser.look("calls");
        browser.click("button", "Hang up");
        Loopback.get(terminal.ended());
        browser.find(".log a").click();
        browser.see(".events", "the operator hung up");
    }

    @Test
    void aStationIsChartedZoomedExportedAndItsAlarmAcknowledged() throws Exception {
        TestStation river = new TestStation(
                rig,
                "river",
                LocalDateTime.now(ZoneOffset.UTC),
                Map.of(
                        "name",
                        MARKUP,
                        "threshold0.limit",
                        "0.1",
                        "alarm0.cause",
                        "threshold0",
                        "alarm0.call1",
                        "phone 10-123-001 link0 2001"));
        open("""
                [stations.river]
                dial = 'tcp://127.0.0.1:{river}'
                address = '10-123-456'
                prompt_ack = true
                channels.analogue0.gradient = 0.25
                [numbers.2001]
                service = 'plq-alarms'
                [ports.alarms]
                listen = {alarms}
                number = '2001'
                """, "Stations");
        browser.see("main", MARKUP, "Hauteur d'eau", "Cumul de pluie", "Polled", "None has come.");
        Browser.eventually(() -> assertThat(charted()).isGreaterThan(280));
        new Actions(browser.driver)
                .clickAndHold(browser.find(".u-over"))
                .moveByOffset(60, 0)
                .release()
                .perform();
        Browser.eventually(() -> assertThat(charted()).isBetween(2, 60));
        browser.click(".spans button", "All");

        browser.click("button", "Export");
        Browser.eventually(
                () -> assertThat(downloads.resolve("river.csv")).content().contains("Z000000101,analogue0,H,"));
        river.deliver(river.ask(station -> station.nextCall(link -> true)).orElseThrow(), "alarms");
        browser.see(".alarms", "Hauteur d'eau reads");
        browser.look("stations-alarm");
        browser.click("button", "Acknowledge");
        browser.see(".alarms", "acknowledged");
    }

    @Test
    void withoutStationsTheViewSaysHowToAddOne() throws Exception {
        open("", "Stations");
        browser.see("main", "No station is set up.", "[stations.NAME]");
    }

    private static int charted() {
        return Integer.parseInt(
                (String) browser.script("return document.querySelector('.chart')?.dataset.readings ?? '0'"));
    }

    @Test
    void aMessageIsCountedSentAndShownAsText() throws Exception {
        open("[routes]\n'7*' = 'kannel'\n[applications.kannel]\npassword = 'right'", "Messages");
        browser.see(".conversations", "No messages yet.");
        browser.type("[name=text]", "a".repeat(161));
        browser.see(".count", "2 parts in GSM 7-bit, 145 left");
        browser.type("[name=to]", "700");
        browser.type("[name=text]", MARKUP);
        browser.click("button", "Send");
        browser.see(".thread", MARKUP, "queued");
        browser.see(".queue", "kannel1");

        SmppPeer peer = rig.own(new SmppPeer(rig.port("smpp"), "kannel", "right", BindType.BIND_TRX, pdu -> {}));
        browser.see(".thread", "delivered");
        browser.see(".links", "1 receiving");
        // A header with one small picture of EMS, in chequers.
        peer.submit(
                "555",
                0x40,
                Bytes.fromHex("23 11 21 00" + "F0F0F0F00F0F0F0F".repeat(4))
                        .concat(Bytes.ofLatin1("\0L\0o\0o\0k"))
                        .toArray(),
                0,
                null);
        browser.click(".conversations button", "Look");
        browser.find(".thread img");
        browser.find(".thread summary").click();
        browser.see(".thread details[open]", "kept in the inbox");
        browser.look("messages");
    }

    @Test
    void theReferenceListsTheOperations() throws Exception {
        open("", "API");
        browser.driver.switchTo().frame(browser.find("iframe"));
        browser.see("#reference", "/api/analyses", "/api/messages");
        browser.driver.switchTo().defaultContent();
        browser.look("api");
    }
}
