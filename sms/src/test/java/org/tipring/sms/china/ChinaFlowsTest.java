package org.tipring.sms.china;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.sms.Line.SETTINGS;
import static org.tipring.sms.Line.spoilt;

import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tipring.core.Bytes;
import org.tipring.sms.Line;
import org.tipring.sms.line.CentreNumber;
import org.tipring.sms.line.Ending;
import org.tipring.sms.line.Pending;
import org.tipring.sms.line.SessionEvent;

/** The scenarios of YD/T 1248.2 annex A and clause 6.2, of which only the titles survive. */
class ChinaFlowsTest {
    private static final Download LETTER =
            Download.of(new Download.Letter("12345", 0, Optional.of(LocalDateTime.parse("2003-01-22T09:30")), "你好"), 0);
    private static final Upload UPLOAD =
            new Upload(0, List.of("12345*1"), Gb2312.encode("你好").orElseThrow());

    private final List<Object> received = new ArrayList<>();

    @Test
    void framesAndDigitsAreThoseComputedFromTheText() {
        assertThat(China.frame(China.FROM_CENTRE, 0, LETTER.encode()).encode())
                .isEqualTo(Bytes.fromHex(
                        "84 1E 00 B1 1B 00 02 3132333435 FF 30 30332D30312D32322030393A3330 C4E3BAC3 96"));
        assertThat(China.frame(China.FROM_PHONE, 2, Reply.of(UPLOAD.encode()).encode())
                        .encode())
                .isEqualTo(Bytes.fromHex("87 0F 02 00 00 3132333435 2A31 FF C4E3BAC3 EB"));
        assertThat(DtmfReplies.encode(Order.Fetch.MESSAGES, Reply.of(UPLOAD.encode())))
                .isEqualTo("BDADD31323334352031CC#4B3*0#3");
    }

    @ParameterizedTest
    @EnumSource(Uplink.class)
    void a1111TheTelephoneTakesDownloadsEvenTwoAlike(Uplink uplink) {
        assertThat(new CentreNumber("118", 0).underChineseProtocol("118", CentreNumber.State.IDLE))
                .isEqualTo(CentreNumber.Action.ANSWER);
        Download bulletin = Download.of(new Download.Bulletin("1181", "NEWS", "天气", "晴"));
        var call = Line.call(downloading(LETTER, LETTER, bulletin), phone(uplink, Reply.DONE));
        assertThat(received).containsExactly(LETTER, LETTER, bulletin);
        assertThat(call.first().answers()).containsExactly(Reply.DONE, Reply.DONE, Reply.DONE);
        assertThat(List.of(call.first().ending(), call.second().ending())).containsOnly(Ending.RELEASED);
    }

    @ParameterizedTest
    @EnumSource(Uplink.class)
    void a1112TheUserSeizesTheLineInMidDownload(Uplink uplink) {
        var call = Line.call(downloading(LETTER), spoilt(phone(uplink, Reply.DONE), ".h"));
        assertThat(call.first().answers()).isEmpty();
        assertThat(call.first().ending()).isEqualTo(Ending.HUNG_UP);
    }

    @ParameterizedTest
    @EnumSource(Uplink.class)
    void a1113TheStoreIsFull(Uplink uplink) {
        assertThat(Line.call(downloading(LETTER, LETTER), phone(uplink, Reply.STORE_FULL))
                        .first()
                        .answers())
                .containsExactly(Reply.STORE_FULL);
    }

    @ParameterizedTest
    @EnumSource(Uplink.class)
    void a1114ThereIsNoSuchStore(Uplink uplink) {
        assertThat(Line.call(downloading(new Download(0, 0x05, Bytes.of(1))), phone(uplink, Reply.DONE))
                        .first()
                        .answers())
                .containsExactly(Reply.NO_SUCH_STORE);
    }

    @Test
    void a1115TheLineIsBusy() {
        assertThat(new CentreNumber("118", 0).underChineseProtocol("118", CentreNumber.State.BUSY))
                .isEqualTo(CentreNumber.Action.IGNORE);
        assertThat(Line.call(downloading(LETTER), Line.busyTone()).first().events())
                .containsExactly(new SessionEvent.Ended<>(Ending.NOT_ESTABLISHED));
    }

    @ParameterizedTest(name = "A.2, {0}")
    @EnumSource(Uplink.class)
    void theTelephoneUploads(Uplink uplink) {
        var call = Line.call(answering(true, List.of()), phone(uplink, Reply.DONE, UPLOAD, UPLOAD));
        assertThat(received).containsExactly(UPLOAD, UPLOAD);
        assertThat(call.second().answers())
                .filteredOn(Reply.of(UPLOAD.encode())::equals)
                .hasSize(2);
        assertThat(call.second().ending()).isEqualTo(Ending.RELEASED);
    }

    @ParameterizedTest
    @EnumSource(Uplink.class)
    void anUploadThatWasNotStoredIsNotConfirmed(Uplink uplink) {
        assertThat(Line.call(answering(false, List.of()), phone(uplink, Reply.DONE, UPLOAD))
                        .second()
                        .answers())
                .doesNotContain(Reply.of(UPLOAD.encode()));
    }

    @ParameterizedTest
    @CsvSource({
        "FSK, -, ., 1, RELEASED", "FSK, ---, ., 0, NOT_ESTABLISHED", "FSK, .x, ., 1, RELEASED",
                "FSK, ., .x, 1, RELEASED", "FSK, .xxx, ., 0, TOO_MANY_ERRORS",
        "FSK, .-, ., 0, NO_RESPONSE", "DTMF, ., -, 1, RELEASED", "DTMF, .x, ., 1, RELEASED", "DTMF, ., .-, 1, RELEASED",
                "DTMF, .---, ., 0, TOO_MANY_ERRORS"
    })
    void recoversFromFaultsOrEnds(Uplink uplink, String centreFaults, String phoneFaults, int stored, Ending ending) {
        var call = Line.call(spoilt(downloading(LETTER), centreFaults), spoilt(phone(uplink, Reply.DONE), phoneFaults));
        assertThat(received).hasSize(stored);
        assertThat(call.first().answers()).hasSize(stored);
        assertThat(call.first().ending()).isEqualTo(ending);
    }

    @ParameterizedTest
    @EnumSource(Uplink.class)
    void runsAMenu(Uplink uplink) {
        Prompt menu = Prompt.of(Prompt.MENU, "菜单", List.of("新闻", "天气"));
        assertThat(menu.items()).containsExactly("新闻", "天气");
        List<Order> orders = List.of(
                menu,
                Prompt.confirm("OK?"),
                Prompt.input("PIN", 4, Prompt.HIDDEN),
                Order.Output.of("再见", Order.Output.FOR_FIVE_SECONDS),
                Order.Output.of("!", Order.Output.NO_REPLY));
        Deque<Bytes> keys = new ArrayDeque<>(List.of(Bytes.of(2), Bytes.of(0), Bytes.of(2, '4', '2')));
        Handset handset = new Handset(
                List.of(),
                any -> Pending.ready(Reply.DONE),
                shown -> shown instanceof Prompt ? Line.after(2000, keys.remove()) : now -> Optional.empty());
        var call = Line.call(answering(true, orders), new ChinaTerminal(handset, uplink, SETTINGS));
        assertThat(call.first().answers())
                .map(reply -> reply.data().toHex())
                .containsExactly("00000000", "02", "00", "023432", "00", "");
    }

    @Test
    void theTelephoneHangsUpWhenItsUserDoesNothing() {
        Handset idle = new Handset(List.of(), any -> Pending.ready(Reply.DONE), shown -> now -> Optional.empty());
        var call = Line.call(
                answering(true, List.of(Prompt.confirm("OK?"))), new ChinaTerminal(idle, Uplink.FSK, SETTINGS));
        assertThat(call.second().ending()).isEqualTo(Ending.APPLICATION_TIMEOUT);
    }

    private static ChinaCentre downloading(Order... orders) {
        return new ChinaCentre(Scripts.downloading(List.of(orders)), SETTINGS);
    }

    private ChinaCentre answering(boolean stores, List<Order> menu) {
        return new ChinaCentre(
                Scripts.answering(
                        upload -> Line.after(30, stores && received.add(upload)), service -> Scripts.downloading(menu)),
                SETTINGS);
    }

    private ChinaTerminal phone(Uplink uplink, Reply stored, Upload... uploads) {
        Handset handset = new Handset(
                List.of(uploads),
                download -> {
                    received.add(download);
                    return Line.after(30, stored);
                },
                shown -> Pending.ready(Bytes.of(1)));
        return new ChinaTerminal(handset, uplink, SETTINGS);
    }
}
