package org.tipring.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.MalformedException;
import org.tipring.gateway.smgp.Cargo;
import org.tipring.gateway.smgp.Dialect;
import org.tipring.gateway.smgp.Fees;
import org.tipring.gateway.smgp.Hop;
import org.tipring.gateway.smgp.Login;
import org.tipring.gateway.smgp.MessageId;
import org.tipring.gateway.smgp.Query;
import org.tipring.gateway.smgp.QueryResponse;
import org.tipring.gateway.smgp.SmgpPdu;
import org.tipring.gateway.smgp.StatusReport;
import org.tipring.gateway.smgp.Submit;
import org.tipring.gateway.smgp.Trailer;
import org.tipring.gateway.smgp.Transaction;
import org.tipring.gateway.smgp.TransactionResponse;
import org.tipring.gateway.smgp.content.Answers;
import org.tipring.gateway.smgp.content.Blank;
import org.tipring.gateway.smgp.content.Des;
import org.tipring.gateway.smgp.content.Download;
import org.tipring.gateway.smgp.content.Drawing;
import org.tipring.gateway.smgp.content.Envelope;
import org.tipring.gateway.smgp.content.Question;
import org.tipring.gateway.smgp.content.Request;
import org.tipring.gateway.smgp.content.RingTone;
import org.tipring.gateway.smgp.extended.Instruction;
import org.tipring.gateway.smgp.extended.Item;
import org.tipring.gateway.smgp.extended.Seal;
import org.tipring.gateway.smgp.extended.Stroke;
import org.tipring.gateway.smgp.terminal.MenuTerminal;
import org.tipring.gateway.smgp.terminal.TransactionTerminal;

class SmgpTest {
    private static final Instant MARCH = Instant.parse("2003-02-28T16:00:00Z");
    private static final Bytes DES = Bytes.fromHex("0123456789abcdef");
    private static final Bytes TRIPLE = DES.concat(Bytes.fromHex("fedcba9876543210"));
    private static final Blank PIN = new Blank("密码", 4, Blank.MASKED | 0x0F);
    private static final Question.Form FORM = new Question.Form("表", List.of(PIN, new Blank("Name", 255, Blank.TEXT)));
    private static final Submit SUBMIT = Submit.of(
            3,
            "NEWS",
            Fees.of(Fees.CAPPED, 10, 500),
            "1181234",
            List.of("201*1", "202"),
            Piece.split("你好", Piece.GB, 140, 0).get(0));

    static Stream<Question> questions() {
        return Stream.of(
                new Question.Menu("菜单", List.of("一", "二")),
                new Question.Confirm("好吗"),
                new Question.Several("", List.of("a", "", "c")),
                new Question.Input(new Blank("", 0, 0)),
                new Question.Show("看"),
                new Question.End(),
                FORM);
    }

    static Stream<Download> downloads() {
        return Stream.of(
                new Download.Item("标题", "正文"),
                new Download.Software(Bytes.of(1, 255, 2)),
                new RingTone("曲", List.of(new RingTone.Note(0x99, 0))),
                new Download.Phrase("谢谢"),
                new Download.Bill(new Download.Item("账单", "12")),
                new Drawing(0, 1, 0, 0, Bytes.copyOf(new byte[32])));
    }

    @Test
    void theDigestsAreThoseThatSmsGateAccepts() {
        Login login = Login.of("1234", "secret", Login.BOTH, MARCH, Dialect.V3);
        assertThat(login.timestamp()).isEqualTo(0x11F0E540);
        assertThat(login.authenticator()).isEqualTo(Bytes.fromHex("cee9be16a13b2e8e4071c87d205b0be1"));
        assertThat(login.serverProof("secret")).isEqualTo(Bytes.fromHex("9d8d2ec637abbbb6b565b39ac7020a23"));
        assertThat(login.proves("secreT")).isFalse();
    }

    @Test
    void idsCountInDecimalAndWrap() {
        MessageId id = MessageId.of("010061", Instant.parse("2003-01-16T09:00:00Z"), 12_345);
        assertThat(id).hasToString("01006101161700012345");
        assertThat(id.plus(5)).hasToString("01006101161700012350");
        assertThat(id.plus(987_656)).hasToString("01006101161700000001");
    }

    @Test
    void theDialectsSwapTheFees() throws MalformedException {
        Bytes old = SmgpPdu.of(Dialect.V1_38, 1, SUBMIT).encode();
        assertThat(old.length()).isEqualTo(126 + 2 * 21 + 4);
        assertThat(old.slice(25, 39).toLatin1()).isEqualTo("03000500000010");
        assertThat(((Submit) SmgpPdu.decode(old, Dialect.V3).body()).fees()).isEqualTo(Fees.of(Fees.CAPPED, 500, 10));
    }

    @Test
    void everyPduHasItsLengthAndFailsCleanlyWhenCut() throws MalformedException {
        Transaction transaction = new TransactionTerminal(
                        "201", "11801000001", "", () -> MessageId.NONE, Optional.empty())
                .signal(Instruction.Signal.USER_ENTERED);
        Transaction forwarded = transaction.withHop(Optional.of(new Hop("010061", "020061", "")));
        Query query = new Query("20030301", Query.ALL, "");
        QueryResponse.Counts counts = new QueryResponse.Counts(1, 2, 3);
        Map<SmgpPdu, Integer> lengths = Map.of(
                SmgpPdu.of(Dialect.V1_38, 1, transaction), 12 + 143 + 2,
                SmgpPdu.of(Dialect.V1_38, 1, forwarded), 12 + 161 + 2,
                SmgpPdu.of(Dialect.V1_38, 1, transaction).reply(TransactionResponse.refusing(transaction, 1)), 12 + 180,
                SmgpPdu.of(Dialect.V1_38, 1, forwarded).reply(TransactionResponse.refusing(forwarded, 1)), 12 + 198,
                SmgpPdu.of(Dialect.V1_38, 1, query)
                                .reply(new QueryResponse(query, 4, 6, counts, counts, Trailer.RESERVE)),
                        71,
                SmgpPdu.of(Dialect.V1_38, 1, SUBMIT), 172);
        for (Map.Entry<SmgpPdu, Integer> entry : lengths.entrySet()) {
            Bytes octets = entry.getKey().encode();
            assertThat(octets.length()).isEqualTo(entry.getValue());
            assertThat(SmgpPdu.decode(octets, Dialect.V1_38)).isEqualTo(entry.getKey());
            assertThat(entry.getKey().fields().stream().mapToInt(Field::length).sum())
                    .isEqualTo(octets.length());
            for (int length = 4; length < octets.length(); length++) {
                Bytes cut = new ByteWriter()
                        .u32be(length)
                        .bytes(octets.slice(4, length))
                        .toBytes();
                assertThatThrownBy(() -> SmgpPdu.decode(cut, Dialect.V1_38)).isInstanceOf(MalformedException.class);
            }
        }
    }

    @Test
    void aReportHasItsValuesAtFixedPlacesWhateverItsIdSpells() throws MalformedException {
        StatusReport report = StatusReport.of(
                new MessageId(Bytes.ofLatin1("stat:WRONG")),
                MARCH,
                MARCH,
                "EXPIRED",
                "007",
                StatusReport.excerpt(
                        Piece.split("汉".repeat(30), Piece.GB, 140, 0).get(0)));
        String text = report.encode().toLatin1();
        assertThat(text).hasSize(122);
        assertThat(List.of(text.substring(44, 54), text.substring(81, 88), text.substring(93, 96)))
                .containsExactly("0303010000", "EXPIRED", "007");
        assertThat(report.text().toText(Piece.GB18030)).isEqualTo("060" + "汉".repeat(8));
        assertThat(StatusReport.decode(report.encode())).isEqualTo(report);
    }

    @Test
    void envelopesHaveTheLayoutOfTheTables() {
        assertThat(new Envelope.Personal("hello").encode()).isEqualTo(Bytes.fromHex("0000 06 68656c6c6f00"));
        assertThat(Envelope.Step.free(1, "M1", new Question.Menu("Menu", List.of("A", "B")))
                        .encode())
                .isEqualTo(Bytes.fromHex(
                        "8081 21 00000001 00 4d310000000000000000 01 3030 00000000 00 4d656e75 ff 02 ff 41 ff 42"));
        assertThat(new RingTone.Note(0x99, 1).frequencyHz()).isEqualTo(440);
    }

    @ParameterizedTest
    @MethodSource("questions")
    void everyQuestionSurvivesPlainAndEnciphered(Question question) throws MalformedException {
        survives(Envelope.Step.free(7, "M", question));
        if (!(question instanceof Question.Show || question instanceof Question.End)) {
            Instruction ask = new Instruction.Ask(question);
            assertThat(Instruction.decode(
                            Instruction.MENU, Seal.of(DES).open(Seal.of(DES).close(ask.encode()))))
                    .isEqualTo(ask);
        }
    }

    @ParameterizedTest
    @MethodSource("downloads")
    void everyDownloadSurvivesPlainAndEnciphered(Download download) throws MalformedException {
        int index = downloads().toList().indexOf(download);
        survives(new Envelope.Goods(0x9080 + List.of(3, 4, 5, 6, 8, 9).get(index), 7, "SP", "S", download));
        Instruction keep = Instruction.Keep.of(download);
        assertThat(Instruction.decode(Instruction.DOWNLOAD, keep.encode())).isEqualTo(keep);
    }

    private static void survives(Envelope envelope) throws MalformedException {
        assertThat(Envelope.decode(envelope.encode())).isEqualTo(envelope);
        for (Bytes key : List.of(DES, TRIPLE)) {
            assertThat(((Envelope.Sealed) Envelope.decode(envelope.seal(key).encode())).open(key))
                    .isEqualTo(envelope);
        }
    }

    @Test
    void theTwoCodingsOfAFormDifferAtBothEnds() throws MalformedException {
        List<String> entries = List.of("1234", "A");
        assertThat(Answers.BASE.encode(FORM, entries)).isEqualTo(Bytes.fromHex("08 02 31323334 FF 41 FF"));
        assertThat(Answers.EXTENDED.encode(FORM, entries)).isEqualTo(Bytes.fromHex("02 31323334 FF 41"));
        for (Answers coding : Answers.values()) {
            assertThat(coding.decode(FORM, coding.encode(FORM, entries))).isEqualTo(entries);
        }
        assertThat(Answers.BASE.encode(new Question.Confirm(""), List.of("Yes")))
                .isEqualTo(Bytes.of(0));
        assertThatThrownBy(() -> Answers.BASE.encode(FORM, List.of("123", ""))).hasMessage("'密码' takes 4 digits");
    }

    /** OpenSSL made these. */
    @Test
    void theCiphersAndTheMacAreThoseOfAnnexD() {
        Bytes data = Bytes.ofLatin1("PIN=123456");
        assertThat(Des.mac(Bytes.ofLatin1("7654321 Now is the time for "), DES))
                .isEqualTo(Bytes.fromHex("f1d30f6849312ca4"));
        assertThat(Seal.of(DES).close(data))
                .isEqualTo(Bytes.fromHex("06b7f43004846aff8c052400d711913632fa97b02e113441"));
        assertThat(Seal.of(TRIPLE).close(data))
                .isEqualTo(Bytes.fromHex("8d8a41f99df7c402864c21a7bbbc4acd1d8ff12519b7b015"));
        assertThatThrownBy(() -> Seal.of(TRIPLE).open(Seal.of(DES.concat(DES)).close(data)))
                .hasMessageContaining("MAC");
    }

    @Test
    void aTerminalAnswersAnEncipheredMenuInKind() throws MalformedException {
        MenuTerminal terminal = new MenuTerminal("201", 5, Optional.of(TRIPLE));
        terminal.receive(Envelope.Step.free(4, "PIN", new Question.Input(PIN)).seal(TRIPLE));
        Request request = Request.decode(terminal.answer(List.of("1234")).encode());
        assertThat(request)
                .isEqualTo(new Request(
                        5, 2, "201", "PIN", Request.INTERACTIVE, Des.encipher(Bytes.fromHex("0431323334"), TRIPLE)));
    }

    @Test
    void aKeyWithABadMacIsRefusedAndAChartWaitsForItsEnd() throws MalformedException {
        TransactionTerminal terminal =
                new TransactionTerminal("201", "11801000001", "", () -> MessageId.NONE, Optional.of(DES));
        Transaction entered = terminal.signal(Instruction.Signal.USER_ENTERED);
        Bytes forged = Seal.of(TRIPLE.slice(8, 16)).close(new Instruction.Key(DES).encode());
        Transaction refusal = terminal.receive(
                        TransactionResponse.to(entered, Fees.NONE, 0x11, 0, Cargo.BLANK.carrying(2, 0, forged)))
                .reply()
                .orElseThrow();
        assertThat(Item.decode(refusal.cargo().content())).containsExactly(new Item(0, Bytes.of(0xA2)));

        List<Stroke> strokes = List.of(Stroke.of(Stroke.Shape.POINT, 1, 2, 3), Stroke.of(Stroke.Shape.REFRESH, 1, 5));
        List<Optional<Integer>> shown = strokes.stream()
                .map(stroke ->
                        Cargo.BLANK.carrying(0, Instruction.GRAPHICS, new Instruction.Chart(List.of(stroke)).encode()))
                .map(cargo -> terminal.receive(TransactionResponse.to(entered, Fees.NONE, 0, 0, cargo))
                        .view()
                        .map(view -> view.chart().size()))
                .toList();
        assertThat(shown).containsExactly(Optional.empty(), Optional.of(2));
    }

    @ParameterizedTest
    @ValueSource(ints = {Piece.GB, Piece.UCS2})
    void longTextsAreCutBetweenCharacters(int format) {
        String text = "a汉\uD83D\uDE00".repeat(60);
        List<Piece> pieces = Piece.split(text, format, 100, 7);
        assertThat(pieces).allMatch(piece -> piece.octets().length() <= 100);
        assertThat(pieces.stream().map(piece -> piece.text().orElseThrow()).collect(Collectors.joining()))
                .isEqualTo(text);
        assertThat(Piece.received(format, false, pieces.get(1).octets()).part())
                .contains(new Piece.Part(7, pieces.size(), 2));
        assertThat(Piece.pages(text, 139).get(1)).startsWith("(2/4)");
    }
}
