package org.tipring.sms.tpdu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.MalformedException;
import org.tipring.sms.Address;
import org.tipring.sms.Contents;
import org.tipring.sms.alphabet.GsmAlphabet;
import org.tipring.sms.header.Element;
import org.tipring.sms.header.MessageWaiting;
import org.tipring.sms.message.Joiner;
import org.tipring.sms.message.ShortMessage;
import org.tipring.sms.message.Splitter;
import org.tipring.sms.message.TpduMessages;

class TpduTest {
    private static final Timestamp TIME = Timestamp.of(OffsetDateTime.parse("2026-03-15T10:20:30-03:30"));
    private static final Address NUMBER = Address.of("+44 1632 960123");
    private static final UserData TEXT = new UserData(
            DataCoding.GSM, List.of(), GsmAlphabet.DEFAULT.encode("hellohello").orElseThrow());

    static Stream<Tpdu> tpdus() {
        Extras extras = new Extras(Optional.of(ProtocolId.PLAIN), Optional.of(DataCoding.GSM), Optional.of(TEXT));
        return Stream.of(
                new Deliver(
                        Set.of(Flag.NO_MORE_MESSAGES, Flag.REPLY_PATH),
                        Address.of("Météo [UK"),
                        ProtocolId.replacing(3),
                        TIME,
                        TEXT),
                new Submit(Set.of(Flag.REJECT_DUPLICATES), 9, NUMBER, ProtocolId.PLAIN, Validity.NONE, TEXT),
                new Submit(
                        Set.of(),
                        255,
                        Address.of("*100#"),
                        ProtocolId.SILENT,
                        Validity.relative(Duration.ofDays(3)),
                        TEXT),
                new Submit(
                        Set.of(),
                        1,
                        NUMBER,
                        ProtocolId.PLAIN,
                        Validity.absolute(TIME.time().orElseThrow()),
                        TEXT),
                new Submit(
                        Set.of(), 1, NUMBER, ProtocolId.PLAIN, Validity.enhanced(Duration.ofSeconds(3725), true), TEXT),
                new StatusReport(
                        Set.of(Flag.ANSWERS_A_COMMAND), 9, NUMBER, TIME, TIME, Status.EXPIRED, Optional.empty()),
                new StatusReport(Set.of(), 9, NUMBER, TIME, TIME, Status.DELIVERED, Optional.of(extras)),
                Command.of(Command.ENQUIRE, 10, 9, NUMBER),
                DeliverReport.ACCEPTED,
                new DeliverReport(Optional.of(FailureCause.STORAGE_FULL), extras),
                new SubmitReport(Optional.empty(), TIME, Extras.NONE),
                new SubmitReport(Optional.of(FailureCause.DUPLICATE), TIME, extras));
    }

    @ParameterizedTest
    @MethodSource("tpdus")
    void isRecognisedWithOrWithoutAServiceCentreAndEveryOctetIsExplained(Tpdu tpdu) throws Exception {
        for (Bytes octets :
                List.of(tpdu.encode(), Pdu.forModem(tpdu, Optional.of(NUMBER)), Pdu.forModem(tpdu, Optional.empty()))) {
            Pdu pdu = Pdu.guess(octets);
            assertThat(pdu.tpdu()).isEqualTo(tpdu);
            assertThat(pdu.fields().stream().mapToInt(Field::length).sum()).isEqualTo(octets.length());
        }
    }

    @ParameterizedTest
    @MethodSource("tpdus")
    void aCutGivesTheOffsetAndTheCause(Tpdu tpdu) {
        Direction direction = tpdu instanceof Submit || tpdu instanceof Command || tpdu instanceof DeliverReport
                ? Direction.TO_CENTRE
                : Direction.TO_PHONE;
        // A status report may end after its status.
        for (int length = 0;
                length < (tpdu instanceof StatusReport ? 25 : tpdu.encode().length());
                length++) {
            Bytes cut = tpdu.encode().slice(0, length);
            assertThatThrownBy(() -> Tpdu.decode(cut, direction))
                    .hasMessageMatching("at byte \\d+: expected the .*, found (only \\d+ bytes?|the end of the data)");
        }
    }

    @Test
    void aGuessThatFailsBlamesTheLikeliestReading() {
        Bytes whole = Pdu.forModem(tpdus().findFirst().orElseThrow(), Optional.of(NUMBER));
        assertThatThrownBy(() -> Pdu.guess(whole.slice(0, whole.length() - 3)))
                .hasMessageEndingWith("expected the user data (9 bytes), found only 6 bytes");
    }

    @Test
    void packsAsTheStandardsExamplesDo() {
        assertThat(TEXT.encode()).isEqualTo(Bytes.fromHex("0A E8 32 9B FD 46 97 D9 EC 37"));
        assertThat(Timestamp.of(OffsetDateTime.parse("1999-06-01T00:00+01:00")).octets())
                .isEqualTo(Bytes.fromHex("99 60 10 00 00 00 40"));
        assertThat(TIME.describe()).isEqualTo("2026-03-15 10:20:30 -03:30");
        List<Element> lamps = List.of(new MessageWaiting(0, 4, false), new MessageWaiting(1, 2, true));
        assertThat(new UserData(DataCoding.GSM, lamps, Bytes.ofLatin1("x".repeat(19)))
                        .encode()
                        .slice(0, 10))
                .isEqualTo(Bytes.fromHex("1E 08 01020004 01028102"));
    }

    @ParameterizedTest
    @CsvSource({
        "0, PT5M",
        "143, PT12H",
        "144, PT12H30M",
        "167, PT24H",
        "168, PT48H",
        "196, PT720H",
        "197, PT840H",
        "255, PT10584H"
    })
    void knowsTheRelativePeriods(int code, Duration period) {
        assertThat(Validity.period(code)).isEqualTo(period);
        assertThat(Validity.relative(period.minusSeconds(1)).octets()).isEqualTo(Bytes.of(code));
        assertThat(Validity.enhanced(period, false).period()).contains(period);
    }

    @Test
    void aHeaderWhoseLengthsDoNotAddUpIsIgnoredButKept() throws Exception {
        Bytes octets = Bytes.fromHex("41 00 02 81 21 00 08 06 03 00 05 01 0041");
        Tpdu tpdu = Tpdu.decode(octets, Direction.TO_CENTRE);
        assertThat(tpdu.userData().orElseThrow().text()).contains("A");
        assertThat(tpdu.encode()).isEqualTo(octets);
    }

    @Test
    void damagedOctetsAreReadOrRefusedAndWhatIsReadCanBeWritten() {
        Random random = new Random(1);
        List<Bytes> seeds = Stream.concat(
                        tpdus(),
                        TpduMessages.submits(ShortMessage.to(NUMBER, Contents.rich(random)), Splitter.ANY_ALPHABET)
                                .stream())
                .map(Tpdu::encode)
                .toList();
        Joiner joiner = new Joiner(255);
        int read = 0;
        for (int trial = 0; trial < 30_000; trial++) {
            byte[] octets = seeds.get(random.nextInt(seeds.size())).toArray();
            for (int count = 1 + random.nextInt(3); count > 0; count--) {
                octets[random.nextInt(Math.min(octets.length, 40))] =
                        (byte) random.nextInt(random.nextBoolean() ? 40 : 256);
            }
            try {
                Tpdu tpdu = Pdu.guess(Bytes.copyOf(octets)).tpdu();
                joiner.add(tpdu)
                        .forEach(joined -> joined.message().content().elements().forEach(Element::describe));
                read += tpdu.encode().isEmpty() ? 0 : 1;
            } catch (MalformedException malformed) {
                assertThat(malformed.fault().offset()).isBetween(0L, (long) octets.length);
            }
        }
        assertThat(read).isGreaterThan(10_000);
    }
}
