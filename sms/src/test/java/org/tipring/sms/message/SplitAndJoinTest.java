package org.tipring.sms.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.sms.Address;
import org.tipring.sms.Contents;
import org.tipring.sms.alphabet.Language;
import org.tipring.sms.china.ChinaMessages;
import org.tipring.sms.china.Download;
import org.tipring.sms.ems.Predefined;
import org.tipring.sms.header.Concatenation;
import org.tipring.sms.header.LanguageShift;
import org.tipring.sms.header.PlacedObject;
import org.tipring.sms.protocol2.Capabilities;
import org.tipring.sms.protocol2.Protocol2Messages;
import org.tipring.sms.protocol2.TransferMessage;
import org.tipring.sms.tpdu.DataCoding;
import org.tipring.sms.tpdu.Direction;
import org.tipring.sms.tpdu.ProtocolId;
import org.tipring.sms.tpdu.Submit;
import org.tipring.sms.tpdu.Tpdu;
import org.tipring.sms.tpdu.UserData;
import org.tipring.sms.tpdu.Validity;

class SplitAndJoinTest {
    private static final Address TO = Address.of("5550100");

    @ParameterizedTest
    @CsvSource({
        "a, 160, 1",
        "a, 161, 2",
        "a, 306, 2",
        "a, 307, 3",
        "€, 80, 1",
        "€, 155, 1",
        "^, 155, 1",
        "你, 70, 1",
        "你, 134, 2",
        "你, 135, 3",
        "😀, 35, 1",
        "😀, 67, 3",
        "ş, 155, 1",
        "ş, 156, 2",
        "क, 155, 1"
    })
    void takesAsFewSegmentsAsThereCanBe(String character, int count, int segments) {
        assertThat(Splitter.ANY_ALPHABET.split(Content.of(character.repeat(count)), 1))
                .hasSize(segments);
    }

    @Test
    void usesANationalTableOnlyWhereItSavesASegmentAndIsAllowed() {
        assertThat(Splitter.ANY_ALPHABET
                        .split(Content.of("ş".repeat(70)), 1)
                        .get(0)
                        .coding())
                .isEqualTo(DataCoding.UCS2);
        assertThat(Splitter.ANY_ALPHABET
                        .split(Content.of("ş".repeat(99)), 1)
                        .get(0)
                        .header())
                .containsExactly(new LanguageShift(Language.TURKISH, true));
        assertThat(Splitter.NO_SHIFT_TABLES.split(Content.of("ş".repeat(99)), 1))
                .hasSize(2);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Splitter.ANY_ALPHABET.split(Content.of("a".repeat(39_016)), 1));
    }

    @Test
    void anyTextSurvivesInAnyOrderWithRepeatsAndNoSegmentHoldsHalfACharacter() throws Exception {
        Random random = new Random(1);
        for (int trial = 0; trial < 600; trial++) {
            String text = Contents.text(random, random.nextInt(500));
            List<Submit> parts = parts(Content.of(text), random.nextInt(600));
            List<String> pieces =
                    parts.stream().map(part -> part.data().text().orElseThrow()).toList();
            assertThat(String.join("", pieces)).isEqualTo(text);
            assertThat(pieces).allMatch(StandardCharsets.UTF_16.newEncoder()::canEncode);
            assertThat(carry(parts, random).text()).isEqualTo(text);
        }
    }

    @Test
    void everyElementSurvives() throws Exception {
        Random random = new Random(2);
        for (int trial = 0; trial < 150; trial++) {
            Content content = Contents.rich(random);
            Splitter splitter = new Splitter(Set.of(), trial % 2 == 0);
            Content joined = carry(TpduMessages.submits(ShortMessage.to(TO, content), splitter), random);
            assertThat(joined.body()).isEqualTo(content.body());
            assertThat(joined.elements()).containsExactlyInAnyOrderElementsOf(content.elements());
        }
    }

    @Test
    void dataAndCompressedTextAreKeptWhole() throws Exception {
        Bytes octets = Bytes.of(new Random(3).ints(400, 0, 256).toArray());
        for (Body body : List.of(new Body.Data(octets), new Body.Compressed(new DataCoding(0x20), octets))) {
            assertThat(carry(parts(new Content(body, List.of()), 1), new Random(1))
                            .body())
                    .isEqualTo(body);
        }
    }

    @Test
    void joinsAnEscapeThatAnotherSenderCut() {
        Joiner joiner = new Joiner(255);
        assertThat(joiner.add(part(1, Bytes.of('a', 0x1B)))).isEmpty();
        assertThat(joiner.add(part(2, Bytes.of(0x65)))
                        .get(0)
                        .message()
                        .content()
                        .text())
                .isEqualTo("a€");
    }

    @Test
    void namesMissingPartsAndHoldsNoMoreThanItsBound() {
        Joiner joiner = new Joiner(255);
        List<Joined> displaced = IntStream.range(0, 300)
                .mapToObj(reference ->
                        parts(Content.of("x".repeat(400)), reference).get(1))
                .flatMap(part -> joiner.add(part).stream())
                .toList();
        assertThat(displaced).hasSize(45).allMatch(joined -> joined.missing().equals(List.of(1, 3)));
        assertThat(joiner.flush()).hasSize(255);
    }

    @Test
    void aReferenceThatComesRoundAgainStartsANewMessage() {
        Joiner joiner = new Joiner(255);
        List<String> texts = Stream.of("x", "y")
                .flatMap(letter -> parts(Content.of(letter.repeat(200)), 7).stream())
                .flatMap(part -> joiner.add(part).stream())
                .map(joined -> joined.message().content().text())
                .toList();
        assertThat(texts).containsExactly("x".repeat(200), "y".repeat(200));
    }

    @Test
    void aMessageCrossesAllThreeProtocolsAndEachSaysWhatItLost() throws Exception {
        OffsetDateTime now = OffsetDateTime.parse("2026-12-31T23:59+08:00");
        Content content = Content.of("5€ pâté 你").with(PlacedObject.at(0, new Predefined(Predefined.SOUND, 2)));
        ShortMessage message =
                ShortMessage.to(TO, content).accepted(Optional.of(Party.of(Address.of("+441632960999"))), now);

        Carried<TransferMessage> second = Protocol2Messages.deliveries(message, Capabilities.DEFAULT);
        ShortMessage read = Protocol2Messages.read(second.parts().get(0), Optional.of(now.plusHours(1)))
                .orElseThrow();
        assertThat(read.content().text()).isEqualTo("5€ paté ?");
        assertThat(read.time()).contains(now);
        assertThat(second.losses()).containsExactly("predefined sound 2 (ding), at 0", "the characters â 你");

        Carried<Download> third = ChinaMessages.downloads(message);
        ShortMessage again = ChinaMessages.read(third.parts().get(0)).orElseThrow();
        assertThat(again.content().text()).isEqualTo("5? paté 你");
        assertThat(TpduMessages.delivers(again, Splitter.NO_SHIFT_TABLES).get(0).originator())
                .hasToString("00441632960999");
    }

    private static Submit part(int index, Bytes septets) {
        return new Submit(
                Set.of(),
                index,
                TO,
                ProtocolId.PLAIN,
                Validity.NONE,
                new UserData(DataCoding.GSM, List.of(new Concatenation(1, 2, index, false)), septets));
    }

    private static List<Submit> parts(Content content, int reference) {
        return TpduMessages.submits(
                ShortMessage.to(TO, content).with(Options.NONE.withReference(reference)), Splitter.ANY_ALPHABET);
    }

    private static Content carry(List<Submit> parts, Random random) throws MalformedException {
        List<Submit> arriving = new ArrayList<>(parts);
        if (parts.size() > 1) {
            arriving.add(parts.get(random.nextInt(parts.size())));
        }
        Collections.shuffle(arriving, random);
        Joiner joiner = new Joiner(255);
        List<Joined> joined = new ArrayList<>();
        for (Submit part : arriving) {
            assertThat(part.encode().length()).isLessThanOrEqualTo(11 + UserData.MAX_OCTETS);
            joined.addAll(joiner.add(Tpdu.decode(part.encode(), Direction.TO_CENTRE)));
        }
        assertThat(joiner.flush()).isEmpty();
        assertThat(joined).hasSize(1);
        return joined.get(0).message().content();
    }
}
