package org.tipring.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.exchange.Loopback.eventually;
import static org.tipring.exchange.Rig.see;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Step;
import org.tipring.exchange.terminal.Terminal;
import org.tipring.formats.audio.ClipCodec;
import org.tipring.formats.photo.PhotoEncoder;
import org.tipring.formats.picture.Picture;
import org.tipring.formats.render.Painter;
import org.tipring.transport.DataCall;
import org.tipring.transport.Framing;
import org.tipring.transport.Release;
import org.tipring.transport.socket.Remote;
import org.tipring.transport.xot.TerminalCall;
import org.tipring.videotex.Service;
import org.tipring.videotex.audio.Clip;
import org.tipring.videotex.audio.SoundCoding;
import org.tipring.videotex.audio.SoundHeader;
import org.tipring.videotex.audio.SoundReader;
import org.tipring.videotex.draw.View;
import org.tipring.videotex.entity.Translation;
import org.tipring.videotex.minitel.PageViewer;
import org.tipring.videotex.photo.Area;
import org.tipring.videotex.photo.Profile;
import org.tipring.videotex.sbv.Capabilities;
import org.tipring.videotex.sbv.CommandType;
import org.tipring.videotex.sbv.Establish;
import org.tipring.videotex.sbv.Parameters;
import org.tipring.videotex.sbv.Result;
import org.tipring.videotex.sbv.SbvChannel;
import org.tipring.videotex.sbv.SbvEvent;
import org.tipring.videotex.screen.Screen;
import org.tipring.videotex.x25.CallSetup;
import org.tipring.videotex.x25.CircuitEvent;
import org.tipring.videotex.x25.PadMessage;
import org.tipring.videotex.x25.UserFacilities;
import org.tipring.videotex.x25.VirtualCircuit;

/** The exchange's sites over X.25. */
class XotCallsTest extends RigTest {
    private static final short[] TONE = tone();
    private static final Clip SOUND =
            ClipCodec.DEFAULT.encode(TONE, new SoundHeader(SoundCoding.G726, 32_000, Translation.THREE_IN_FOUR));
    private static final Picture PICTURE = Picture.of(64, 48, (x, y) -> (4 * x) << 16 | (5 * y) << 8);
    private static final Bytes PHOTOGRAPH =
            new PhotoEncoder(Profile.P1, new Area(80, 50, 64, 48), Translation.NONE, false).encode(PICTURE, 90);
    private static final Bytes TEXT = Bytes.ofLatin1("\fTHE NEWS");

    private final Queue<String> main = new ConcurrentLinkedQueue<>();
    private final Queue<String> second = new ConcurrentLinkedQueue<>();
    private final List<SbvEvent> events = new CopyOnWriteArrayList<>();

    @BeforeEach
    void serve() throws IOException {
        Files.createDirectory(folder.resolve("news"));
        Files.write(
                folder.resolve("news/index.vdt"),
                TEXT.concat(SOUND.toEntities()).concat(PHOTOGRAPH).toArray());
        Files.writeString(Files.createDirectory(folder.resolve("sport")).resolve("index.txt"), "THE SCORES");
        rig.start(Rig.DEMO + """
                [numbers.news]
                service = 'minitel'
                site = 'news'
                [numbers.sport]
                service = 'minitel'
                site = 'sport'
                [numbers.3617]
                service = 'bridge'
                to = 'xot://127.0.0.1:{xot}/NEWS'
                [ports.xot]
                protocol = 'xot'
                listen = {xot}
                number = '3615'
                [ports.tcp]
                listen = {tcp}
                number = '3617'
                """);
    }

    @Test
    void aTerminalSelectsAnApplicationAndGetsTextPhotographAndSoundOverTwoChannels() throws Exception {
        TerminalCall call = call("/NEWS");
        CompletableFuture<Release> slaveEnded = new CompletableFuture<>();
        call.onChannel(slave -> {
            slave.onEnd(slaveEnded::complete);
            slave.connect(data -> second.add(data.toLatin1()));
        });
        place(call);
        eventually(() -> {
            assertThat(String.join("", main)).contains(TEXT.concat(PHOTOGRAPH).toLatin1());
            assertThat(String.join("", second)).isEqualTo(SOUND.toEntities().toLatin1());
        });
        Screen screen = PageViewer.show(Bytes.ofLatin1(String.join("", main)));
        Picture shown = new Painter(View.DEFAULT).picture(screen, Optional.empty(), 1);
        assertThat(screen.words()).containsExactly("THE NEWS");
        assertThat(IntStream.range(0, 48))
                .allMatch(at -> Math.abs(shown.luma(80 + at, 60 + at) - PICTURE.luma(at, at)) < 5);
        short[] heard = ClipCodec.DEFAULT.decode(
                SoundReader.clips(Bytes.ofLatin1(String.join("", second))).get(0));
        assertThat(heard).hasSameSizeAs(TONE);
        assertThat(IntStream.range(400, TONE.length)).allMatch(at -> Math.abs(heard[at] - TONE[at]) < 800);
        call.hangUp(Release.Cause.NORMAL.because("done"));
        assertThat(Loopback.get(slaveEnded).cause()).isEqualTo(Release.Cause.NORMAL);
        assertThat(rig.endedCall().path("dialled").asText()).isEqualTo("news");
        assertThat(rig.api("/calls")).hasSize(1);

        // By itself a call joins its channels, and so does the bridge that puts a plain terminal through to an X.25
        // host.
        try (Socket plain = Loopback.connect(rig.port("tcp"))) {
            ByteWriter came = new ByteWriter();
            while (SoundReader.clips(came.toBytes()).stream().noneMatch(Clip::complete)) {
                byte[] block = new byte[1 << 16];
                came.bytes(Bytes.copyOf(block, 0, plain.getInputStream().read(block)));
            }
            assertThat(SoundReader.clips(came.toBytes())).containsExactly(SOUND);
            assertThat(came.toBytes().toLatin1()).contains(TEXT.toLatin1(), PHOTOGRAPH.toLatin1());
        }
    }

    @Test
    void aTerminalGoesFromOneApplicationToAnother() throws Exception {
        TerminalCall call = call("");
        call.onEvent(events::add);
        Terminal terminal = Terminal.dial(Service.MINITEL, call, false);
        see(terminal, "TIPRING");
        call.execute(() -> Stream.of("NONE", "SPORT")
                .forEach(name -> call.request(CommandType.BEGIN_APPLICATION.with(Parameters.naming(name)))));
        see(terminal, "THE SCORES");
        assertThat(events.stream()
                        .flatMap(event -> event instanceof SbvEvent.Confirmation done
                                ? Stream.of(done.result())
                                : Stream.empty()))
                .containsExactly(Result.APPLICATION_NOT_AVAILABLE, Result.SUCCESSFUL);
        call.execute(() -> call.issue(SbvChannel::endImmediately));
        see(terminal, "TIPRING");
        terminal.type("98");
        see(terminal, "Your choice 98");

        Terminal lost = Terminal.dial(Service.MINITEL, call("/9999"), false);
        assertThat(Loopback.get(lost.ended()).cause()).isEqualTo(Release.Cause.UNKNOWN_NUMBER);
    }

    @Test
    void soundStaysInLineForAPlainPadAndForATerminalWithOneChannel() throws Exception {
        String whole = TEXT.concat(SOUND.toEntities()).concat(PHOTOGRAPH).toLatin1();
        place(TerminalCall.to(
                this::connection, Establish.to("", Parameters.naming("NEWS")), Capabilities.KERNEL, Framing.RAW));
        eventually(() -> assertThat(String.join("", main)).contains(whole));

        // A router's PAD: it calls the bridge with free-format data, and reads nothing but X.29.
        VirtualCircuit pad = VirtualCircuit.calling(
                new CallSetup("3617", "", UserFacilities.DEFAULT, Bytes.ofLatin1("\1\0\0\0hello")));
        List<Integer> messages = new ArrayList<>();
        ByteWriter came = new ByteWriter();
        try (Socket socket = Loopback.connect(rig.port("xot"))) {
            Step<Bytes, CircuitEvent> step = pad.start(Duration.ZERO);
            while (SoundReader.clips(came.toBytes()).stream().noneMatch(Clip::complete)) {
                socket.getOutputStream()
                        .write(step.output().stream()
                                .reduce(Bytes.EMPTY, Bytes::concat)
                                .toArray());
                byte[] block = new byte[4096];
                step = pad.receive(
                        Bytes.copyOf(block, 0, socket.getInputStream().read(block)), Duration.ZERO);
                for (CircuitEvent event : step.events()) {
                    came.bytes(event instanceof CircuitEvent.Data data ? data.data() : Bytes.EMPTY);
                    if (event instanceof CircuitEvent.Qualified qualified) {
                        messages.add(qualified.message().get(0));
                    }
                }
            }
        }
        assertThat(messages).containsExactly(PadMessage.SET);
        assertThat(came.toBytes().toLatin1()).contains(TEXT.toLatin1());
    }

    private TerminalCall call(String path) {
        return (TerminalCall) Remote.parse("xot://127.0.0.1:" + rig.port("xot") + path)
                .call(rig.network().nextLoop(), Framing.RAW);
    }

    private DataCall connection() {
        return Remote.parse("tcp://127.0.0.1:" + rig.port("xot"))
                .call(rig.network().nextLoop(), Framing.RAW);
    }

    private void place(DataCall call) {
        call.execute(() -> call.connect(data -> main.add(data.toLatin1())));
    }

    private static short[] tone() {
        short[] samples = new short[12_000];
        for (int at = 0; at < samples.length; at++) {
            samples[at] = (short) (8000 * Math.sin(2 * Math.PI * 440 * at / 8000));
        }
        return samples;
    }
}
