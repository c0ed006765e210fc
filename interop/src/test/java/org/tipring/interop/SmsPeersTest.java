package org.tipring.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.cli.Run.tipring;
import static org.tipring.cli.Run.words;
import static org.tipring.interop.Peers.shell;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.Bytes;
import org.tipring.modem.FskBand;
import org.tipring.modem.line.Station;
import org.tipring.sms.Address;
import org.tipring.sms.alphabet.GsmAlphabet;
import org.tipring.sms.alphabet.Language;
import org.tipring.sms.ems.Animation;
import org.tipring.sms.ems.Bitmap;
import org.tipring.sms.ems.EmsObject;
import org.tipring.sms.header.PlacedObject;
import org.tipring.sms.header.Ports;
import org.tipring.sms.header.TextFormat;
import org.tipring.sms.line.LineSettings;
import org.tipring.sms.line.Pending;
import org.tipring.sms.line.Session;
import org.tipring.sms.message.Content;
import org.tipring.sms.message.Options;
import org.tipring.sms.message.Party;
import org.tipring.sms.message.ShortMessage;
import org.tipring.sms.message.Splitter;
import org.tipring.sms.message.TpduMessages;
import org.tipring.sms.protocol1.Acknowledgement;
import org.tipring.sms.protocol1.Protocol1Receiver;
import org.tipring.sms.protocol2.Protocol2Slave;
import org.tipring.sms.protocol2.Response;
import org.tipring.sms.tpdu.Command;
import org.tipring.sms.tpdu.DeliverReport;
import org.tipring.sms.tpdu.Extras;
import org.tipring.sms.tpdu.FailureCause;
import org.tipring.sms.tpdu.Pdu;
import org.tipring.sms.tpdu.Status;
import org.tipring.sms.tpdu.StatusReport;
import org.tipring.sms.tpdu.Submit;
import org.tipring.sms.tpdu.SubmitReport;
import org.tipring.sms.tpdu.Timestamp;
import org.tipring.sms.tpdu.Tpdu;
import org.tipring.sms.tpdu.Validity;

class SmsPeersTest {
    private static final Address NUMBER = Address.of("+441632960123");
    private static final OffsetDateTime NOW = OffsetDateTime.parse("2026-03-15T10:20:30-03:30");
    private static final Timestamp TIME = Timestamp.of(NOW);

    @TempDir
    Path folder;

    static Stream<String> texts() {
        return Stream.of("Hello @ 5£", "[braces] {and} 5€ ok", "Привет 你好", "many words ".repeat(30), "Дд".repeat(80));
    }

    @ParameterizedTest
    @MethodSource("texts")
    void tsharkAndGammuReadOurMessages(String text) throws Exception {
        ShortMessage message = ShortMessage.to(NUMBER, Content.of(text))
                .accepted(Optional.of(Party.of(NUMBER)), NOW)
                .with(Options.NONE.withValidity(Validity.relative(Duration.ofDays(2))));
        for (List<? extends Tpdu> parts : List.of(
                TpduMessages.submits(message, Splitter.NO_SHIFT_TABLES),
                TpduMessages.delivers(message, Splitter.NO_SHIFT_TABLES))) {
            assertThat(tshark(parts, "gsm_sms.sms_text").replace("\n", "")).isEqualTo(text);
            assertThat(tshark(parts, parts.get(0) instanceof Submit ? "gsm_sms.tp-da" : "gsm_sms.tp-oa")
                            .lines())
                    .containsOnly(NUMBER.value());
            // gammu's text can end in stray characters after escapes.
            assertThat(gammu(parts, "print(m['Text'].split(chr(0))[0], end='')"))
                    .startsWith(text);
            assertThat(gammu(parts, "print(m['Number'])").lines()).containsOnly(NUMBER.toString());
        }
    }

    @Test
    void tsharkReadsTheOtherFourTypes() throws Exception {
        StatusReport report = new StatusReport(Set.of(), 7, NUMBER, TIME, TIME, Status.EXPIRED, Optional.empty());
        assertThat(tshark(List.of(report), "gsm_sms.tp-mr", "gsm_sms.tp-ra", "gsm_sms.scts.hour"))
                .isEqualTo("7\t441632960123\t10,10\n");
        assertThat(gammu(List.of(report), "print(m['Type'], m['DeliveryStatus'])"))
                .isEqualTo("Status_Report 70\n");
        assertThat(tshark(
                        List.of(Command.of(Command.DELETE, 8, 7, NUMBER)),
                        "gsm_sms.tp.command_type",
                        "gsm_sms.tp.message_number",
                        "gsm_sms.tp-da"))
                .isEqualTo("2\t7\t441632960123\n");
        List<Tpdu> refusals = List.of(
                new DeliverReport(Optional.of(FailureCause.STORAGE_FULL), Extras.NONE),
                new SubmitReport(Optional.of(FailureCause.DUPLICATE), TIME, Extras.NONE));
        assertThat(tshark(refusals, "gsm_sms.tp-fcs", "gsm_sms.scts.minutes")).isEqualTo("0xd0\t\n0xc5\t20\n");
    }

    @Test
    void tsharkReadsOurHeaderElementsAndANameAsSender() throws Exception {
        Content content = Content.of("Bold words")
                .with(new Ports(16_000, 9, true))
                .with(new TextFormat(0, 4, TextFormat.BOLD, OptionalInt.empty()));
        ShortMessage message =
                ShortMessage.to(NUMBER, content).accepted(Optional.of(Party.of(Address.of("Flood Desk"))), NOW);
        assertThat(tshark(
                        TpduMessages.delivers(message, Splitter.ANY_ALPHABET),
                        "gsm_sms.tp-oa",
                        "gsm_sms.destination_port",
                        "gsm_sms.dis_iei_tf.length",
                        "gsm_sms.formatting_mode.style_bold"))
                .isEqualTo("Flood Desk\t16000\t4\t1\n");
    }

    @Test
    void theAlphabetsAreThoseOfOfonoAndAndroid() throws IOException {
        List<String> rows = Files.readAllLines(Peers.corpus("sms/gsm-alphabets.tsv"));
        for (String row : rows.subList(1, rows.size())) {
            String[] cell = row.split("\t", -1);
            Language language = Language.find(Integer.parseInt(cell[0])).orElseThrow();
            Bytes septets = Bytes.fromHex((cell[2].equals("locking") ? "" : "1B") + cell[3]);
            assertThat(new GsmAlphabet(language, language).decode(septets))
                    .as(row)
                    .isEqualTo(Character.toString(Integer.parseInt(cell[4], 16)));
        }
    }

    @Test
    void realTpdusAreReadWithAnyPrefixAndWrittenBackToTheSameMeaning() throws Exception {
        for (String[] row : realRows()) {
            Bytes octets = Bytes.fromHex(row[3]);
            Tpdu tpdu = Pdu.guess(octets).tpdu();
            for (String prefix : List.of("00", "07914461236900F0", "0481214365")) {
                assertThat(Pdu.guess(Bytes.fromHex(prefix).concat(octets)).tpdu())
                        .as(row[0])
                        .isEqualTo(tpdu);
            }
            assertThat(Pdu.guess(tpdu.encode()).tpdu()).as(row[0]).isEqualTo(tpdu);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"p036", "p088", "p089", "p090"})
    void findsThePicturesOfARealPhoneAndOfGammu(String id) throws Exception {
        Bytes octets = Bytes.fromHex(
                realRows().stream().filter(row -> row[0].equals(id)).findFirst().orElseThrow()[3]);
        EmsObject object = Pdu.guess(octets)
                .tpdu()
                .userData()
                .orElseThrow()
                .find(PlacedObject.class)
                .orElseThrow()
                .object();
        Bytes bits = object instanceof Animation film ? film.bits() : ((Bitmap) object).bits();
        assertThat(Files.readAllBytes(Peers.corpus("sms/ems/" + id + ".pbm"))).endsWith(bits.toArray());
    }

    @ParameterizedTest
    @CsvSource({"p1, ETSI", "p2, ETSI", "cn, BELLCORE"})
    void spandspHearsEveryFrameOfOurCalls(String protocol, Spandsp.Standard standard) {
        List<String> command =
                words("encode sms --from 5550100 --time 2026-03-15T10:30:00Z --as call Hello --protocol " + protocol);
        List<String> frames = tipring(command)
                .out()
                .lines()
                .map(hex -> hex.substring(0, hex.length() - 2))
                .toList();
        short[] samples =
                Spandsp.pcm(Peers.samples(tipring(command, "--format", "raw").bytes()));
        assertThat(Spandsp.hear(standard, samples))
                .map(Bytes::toHex)
                .hasSizeGreaterThan(3)
                .isEqualTo(frames);
    }

    /** Asterisk's half of a call is played to our machine, which must take the same messages from it. */
    @ParameterizedTest
    @CsvSource({"p1-submit, 1, 1", "p1-submit-ucs2, 1, 1", "p1-deliver-160, 2, 1", "p2-submit, 1, 1", "p2-deliver, 2, 1"
    })
    void ourReceiversTakeWhatAsteriskSends(String name, int channel, int messages) throws Exception {
        float[] heard = Peers.samples(shell(
                "sox \"$1\" -t s16 - remix $2 pad 0.1 0", Peers.corpus("sms/line/asterisk-" + name + ".wav"), channel));
        List<Object> taken = new ArrayList<>();
        Session<?, ?> session = name.startsWith("p1")
                ? Protocol1Receiver.answering(
                        tpdu -> Pending.ready(new Acknowledgement(taken.add(tpdu), Bytes.EMPTY)), LineSettings.DEFAULT)
                : new Protocol2Slave(
                        message -> Pending.ready(taken.add(message) ? Response.CONFIRM : Response.REJECT),
                        Optional.empty(),
                        LineSettings.DEFAULT);
        new Station<>(session, List.of(FskBand.MAIN), event -> {}, change -> {})
                .exchange(heard, new float[heard.length], 0, heard.length);
        assertThat(taken).hasSize(messages);
    }

    private static List<String[]> realRows() throws IOException {
        return Files.readAllLines(Peers.corpus("sms/expected.tsv")).stream()
                .skip(1)
                .map(row -> row.split("\t", -1))
                .toList();
    }

    /** The relay layer around each TPDU tells tshark its direction. */
    private String tshark(List<? extends Tpdu> tpdus, String... fields) throws Exception {
        Path dump = folder.resolve("dump.txt");
        Files.write(
                dump,
                tpdus.stream()
                        .map(tpdu -> "0000 "
                                + Bytes.fromHex(relay(tpdu))
                                        .concat(Bytes.of(tpdu.encode().length()))
                                        .concat(tpdu.encode()))
                        .toList());
        String options =
                "-o 'uat:user_dlts:\"User 0 (DLT=147)\",\"gsm_a_rp\",\"0\",\"\",\"0\",\"\"' -o gsm_sms.reassemble:FALSE -T fields -e "
                        + String.join(" -e ", fields);
        return shell("text2pcap -q -l 147 \"$1\" \"$1.pcap\" >&2; tshark -r \"$1.pcap\" " + options, dump)
                .toText(StandardCharsets.UTF_8);
    }

    private static String relay(Tpdu tpdu) {
        return switch (tpdu.kind()) {
            case "SUBMIT", "COMMAND" -> "00 00 00 02 91 21";
            case "DELIVER-REPORT" -> "04 00 01 16 41";
            case "SUBMIT-REPORT" -> "05 00 01 15 41";
            default -> "01 00 02 91 21 00";
        };
    }

    private static String gammu(List<? extends Tpdu> tpdus, String statement) throws Exception {
        String program =
                "import gammu, sys\nfor pdu in sys.argv[1].split():\n m = gammu.DecodePDU(bytes.fromhex(pdu)); "
                        + statement;
        String pdus = tpdus.stream()
                .map(tpdu -> Pdu.forModem(tpdu, Optional.empty()).toHex())
                .collect(Collectors.joining(" "));
        return shell("PYTHONIOENCODING=utf-8:replace /usr/bin/python3 -c \"$1\" \"$2\"", program, pdus)
                .toText(StandardCharsets.UTF_8);
    }
}
