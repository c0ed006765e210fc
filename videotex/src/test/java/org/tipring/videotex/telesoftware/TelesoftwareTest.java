package org.tipring.videotex.telesoftware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.videotex.Noise;
import org.tipring.videotex.prestel.Frame;
import org.tipring.videotex.prestel.FrameEncoder;
import org.tipring.videotex.prestel.FrameId;
import org.tipring.videotex.telesoftware.Packer.Edition;

class TelesoftwareTest {
    private static final FrameId FIRST = new FrameId(100, 'a');
    private static final Packer OLD = new Packer(Edition.CET_1981, Optional.of(LineEnd.LF), 1);

    @Test
    void blocksMatchTheVectors() throws MalformedException {
        assertThat(Block.encode("This is a checksum test")).endsWith("|Z070");
        assertThat(Block.encode("|Ga|ISORT.BAS|L003")).endsWith("|Z008");
        assertThat(data(Packer.DEFAULT, Bytes.fromHex("00 1F 20 7C 7D 7F 80 9F A0 BF C0 DF E0 FF")))
                .isEqualTo("|A|Gb|I|1@_|0}|E|}\177|2@_|3@_|4@_|5@_|F|Z114");
        assertThat(data(OLD, Bytes.ofLatin1("10 PRINT \"A|B}\"\n"))).isEqualTo("|A10}PRINT}\"A|EB|}\"|L|F|Z097");
    }

    @Test
    void theOldEditionMayHaveShortNumbers() {
        assertThat(stream("|AX|L1|Z89\r\n1 key", "|A10}PRINT}\"A|EB|}\"|L|F|Z97"))
                .containsExactly(whole("X", "10 PRINT \"A|B}\"\r", 1));
    }

    @Test
    void barsAndBracesAreNotShiftedAndTheShiftOutlastsItsFrame() {
        assertThat(stream(block("|Gc|IX|L002"), block("|Gd|I|1A|E|}|L"), block("|Ge|IB|F")))
                .containsExactly(whole("X", "\001|}\r\002", 2));
    }

    @Test
    void unknownEscapesLayoutAndWhatFollowsTheEndAreSkipped() {
        String broken = block("|Gb|I|DA|qjunk|L|IB|Fjunk").replace("B", "\r\n\033AB");

        assertThat(stream("title|" + block("|Ga|I|TX|L999"), broken)).containsExactly(whole("X", "AB", 1));
    }

    @Test
    void aLogWithRetriesIsWholeAndOneWithoutIsNot() {
        String header = block("|Ga|IX|L002");
        String first = block("|Gb|I|2A");
        String last = block("|Gc|IB|F");

        assertThat(stream(header, header, first.replace("2A", "3A"), "|A|Gb|I|5", first, first, last))
                .containsExactly(whole("X", "\201\202", 2));
        assertThat(stream(header, last)).containsExactly(new Outcome.Failed("X", "frame b (1 of 2) is missing"));
    }

    @Test
    void anyBytesComeBackFromFramesInAnyOrder() throws MalformedException {
        Random random = new Random(6);
        for (int trial = 0; trial < 60; trial++) {
            TelesoftwareFile file =
                    new TelesoftwareFile("A |}B", Noise.bytes(random, trial < 3 ? trial : random.nextInt(12_000)));
            Packer packer = new Packer(
                    Edition.CET_1986, trial % 2 == 0 ? Optional.empty() : Optional.of(LineEnd.CRLF), 1 + trial % 10);
            List<Unpacker.Saved> frames = saved(packer.pack(file, new FrameId(7, (char) ('a' + trial % 26))));
            Collections.shuffle(frames, random);

            assertThat(Unpacker.unpack(frames, LineEnd.CRLF))
                    .containsExactly(new Outcome.Whole(file, frames.size() - 1));
        }
    }

    @Test
    void aFileCanOutgrowThePageNumbersAndTheCount() throws MalformedException {
        TelesoftwareFile file = new TelesoftwareFile("BIG", Noise.bytes(new Random(7), 350_000));
        List<Unpacker.Saved> frames = saved(Packer.DEFAULT.pack(file, FIRST));

        assertThat(frames).hasSizeGreaterThan(1000);
        assertThat(Unpacker.unpack(frames, LineEnd.CR).equals(List.of(new Outcome.Whole(file, frames.size() - 1))))
                .isTrue();
    }

    @Test
    void routeZeroIsFollowedUnlessItLeadsBack() throws MalformedException {
        TelesoftwareFile file = new TelesoftwareFile("X", Bytes.ofLatin1("x".repeat(50_000)));
        List<Unpacker.Saved> moved = new ArrayList<>();
        Packer.DEFAULT
                .pack(file, FIRST)
                .forEach((id, frame) -> moved.add(new Unpacker.Saved(
                        Optional.of(new FrameId(id.page() == 100 ? 100 : id.page() / 200, id.letter())),
                        OptionalInt.of(5),
                        frame.codes())));

        assertThat(Unpacker.unpack(moved, LineEnd.CR)).containsExactly(new Outcome.Whole(file, moved.size() - 1));
    }

    @Test
    void aMissingOrDamagedFrameIsNamed() throws MalformedException {
        SortedMap<FrameId, Frame> frames =
                Packer.DEFAULT.pack(new TelesoftwareFile("X", Bytes.ofLatin1("x".repeat(3000))), FIRST);
        frames.computeIfPresent(new FrameId(100, 'd'), (id, frame) -> frame.with(3, Bytes.ofLatin1("y")));
        assertThat(reason(frames)).startsWith("frame 100d is damaged: a block's checksum is");

        frames.remove(new FrameId(100, 'c'));
        assertThat(reason(frames)).isEqualTo("frame 100c is missing");

        frames.remove(FIRST);
        assertThat(reason(frames)).isEqualTo("the header frame before 100b is missing");
    }

    @Test
    void aLostBlockOrALostFrameWithNoLetterIsNoticed() {
        assertThat(stream(block("|Ga|IX|L001"), block("|Gb02|IA") + block("|Gb22|IC|F")))
                .containsExactly(new Outcome.Failed("X", "frame b (1 of 1) is damaged: it has 2 of its 3 blocks"));
        assertThat(stream(block("X|L2"), block("C|F")))
                .containsExactly(new Outcome.Failed("X", "its header announces 2 frames, but it ends after 1"));
    }

    @Test
    void theOldEditionRefusesWhatIsNotText() {
        assertThatThrownBy(() -> OLD.pack(new TelesoftwareFile("X", Bytes.fromHex("41 0A 80")), FIRST))
                .hasMessageStartingWith("at byte 2");
    }

    @ParameterizedTest
    @CsvSource({
        "../../etc/passwd, _._.._etc_passwd",
        "/x, _x",
        "C:\\x, C__x",
        "'..', __",
        "'', _",
        "NUL.TXT, _NUL.TXT",
        "-rf, _rf",
        "!BOOT, !BOOT"
    })
    void aNameIsNeverAPath(String name, String safe) {
        assertThat(new TelesoftwareFile(name, Bytes.EMPTY).safeName()).isEqualTo(safe);
    }

    private static String reason(SortedMap<FrameId, Frame> frames) {
        List<Outcome> outcomes = Unpacker.unpack(saved(frames), LineEnd.CR);
        assertThat(outcomes).hasSize(1);
        return ((Outcome.Failed) outcomes.get(0)).reason();
    }

    private static List<Unpacker.Saved> saved(SortedMap<FrameId, Frame> frames) {
        return frames.entrySet().stream()
                .map(entry -> new Unpacker.Saved(
                        Optional.of(entry.getKey()), OptionalInt.empty(), FrameEncoder.encode(entry.getValue())))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static String data(Packer packer, Bytes content) throws MalformedException {
        Frame frame = packer.pack(new TelesoftwareFile("X", content), FIRST).get(FIRST.next());
        return frame.codes().slice(40, 960).toLatin1().strip();
    }

    private static String block(String content) {
        return Block.encode(content);
    }

    private static Outcome whole(String name, String content, int frames) {
        return new Outcome.Whole(new TelesoftwareFile(name, Bytes.ofLatin1(content)), frames);
    }

    private static List<Outcome> stream(String... frames) {
        return Unpacker.unpack(
                List.of(new Unpacker.Saved(
                        Optional.empty(), OptionalInt.empty(), Bytes.ofLatin1(String.join("\f", frames)))),
                LineEnd.CR);
    }
}
