package org.tipring.transport.xot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.Bytes;
import org.tipring.transport.Call;
import org.tipring.transport.Framing;
import org.tipring.transport.Network;
import org.tipring.transport.Release;
import org.tipring.transport.access.Networks;
import org.tipring.transport.socket.Port;
import org.tipring.transport.socket.PortSettings;
import org.tipring.transport.socket.Remote;
import org.tipring.transport.socket.Wire;
import org.tipring.videotex.entity.Entity;
import org.tipring.videotex.sbv.CommandType;
import org.tipring.videotex.sbv.ParameterType;
import org.tipring.videotex.sbv.Parameters;
import org.tipring.videotex.sbv.Result;
import org.tipring.videotex.sbv.SbvChannel;
import org.tipring.videotex.sbv.SbvEvent;
import org.tipring.videotex.sbv.TelematicCommand;

/** Channel management between a real access point and a terminal. */
class ChannelsTest {
    private final Network network = new Network();
    private final BlockingQueue<ApplicationCall> answered = new LinkedBlockingQueue<>();
    private final BlockingQueue<SbvEvent> events = new LinkedBlockingQueue<>();
    private final BlockingQueue<Bytes> shown = new LinkedBlockingQueue<>();
    private TerminalCall terminal;
    private ApplicationCall master;

    @BeforeEach
    void call() throws Exception {
        InetSocketAddress anyPort = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        Port port = new Port(
                network,
                new PortSettings(Wire.XOT, anyPort, "1", Framing.RAW, Networks.of(List.of("127.0.0.1")), List.of()),
                this::answer);
        terminal =
                (TerminalCall) Remote.parse("xot://127.0.0.1:" + port.address().getPort() + "/5/Menu?me")
                        .call(network.nextLoop(), Framing.RAW);
        terminal.execute(() -> terminal.connect(shown::add));
        master = next(answered);
    }

    @AfterEach
    void close() {
        network.close();
    }

    @Test
    void aSlaveIsOpenedClosedAndMissed() throws Exception {
        assertThat(master.info().dialled()).isEqualTo("menu");
        assertThat(master.selection().text(ParameterType.APPLICATION_DATA)).contains("me");
        assertThat(open("pictures", 1).result()).isEqualTo(Result.SUCCESSFUL);
        CompletableFuture<Release> ended = endOf(next(answered));
        assertThat(open("pictures", 1).result()).isEqualTo(Result.NOT_SUCCESSFUL);
        assertThat(ask(CommandType.CHANNEL_CLOSE.with(ParameterType.REFERENCE.of(2)))
                        .result())
                .isEqualTo(Result.ILLEGAL_REFERENCE);
        assertThat(ask(CommandType.CHANNEL_CLOSE.with(ParameterType.REFERENCE.of(1)))
                        .result())
                .isEqualTo(Result.SUCCESSFUL);
        assertThat(ended.get(1, TimeUnit.MINUTES)).isEqualTo(Release.BY_FAR_END);

        open("pictures", 3);
        next(answered).hangUp(Release.Cause.NORMAL.because("done"));
        SbvEvent.Indication missed = (SbvEvent.Indication) next(events);
        assertThat(missed.command().toBytes()).isEqualTo(Bytes.fromHex("409E04 0A FF830100 FF850100 C103"));
    }

    @Test
    void aRefusalComesBackWithItsCause() throws Exception {
        assertThat(open("absent", 1).parameters().integer(ParameterType.DIAGNOSTIC))
                .contains(67);
        assertThat(open("absent with a long name", 1).result()).isEqualTo(Result.APPLICATION_NOT_AVAILABLE);
    }

    @Test
    void channelsAreLimitedAndAResetReleasesThem() throws Exception {
        List<CompletableFuture<Release>> ends = new ArrayList<>();
        for (int reference = 0; reference < 8; reference++) {
            assertThat(open("pictures", reference).result()).isEqualTo(Result.SUCCESSFUL);
            ends.add(endOf(next(answered)));
        }
        assertThat(open("pictures", 8).result()).isEqualTo(Result.NOT_SUCCESSFUL);
        assertThat(ask(CommandType.RESET.with()).result()).isEqualTo(Result.SUCCESSFUL);
        for (CompletableFuture<Release> end : ends) {
            assertThat(end.get(1, TimeUnit.MINUTES)).isEqualTo(Release.BY_FAR_END);
        }
    }

    @Test
    void aPhotographThatIsBrokenOffDoesNotSwallowTheNextPage() throws Exception {
        Bytes photograph = new Entity(Entity.PHOTO, 0x40, Bytes.ofLatin1("S".repeat(9000))).toBytes();
        ask(CommandType.RESET.with());
        terminal.execute(() -> {
            terminal.holdInput(true);
            terminal.send(Bytes.of(1));
        });
        assertThat(next(events)).isEqualTo(new SbvEvent.Data(Bytes.of(1)));
        master.execute(() -> {
            master.send(photograph);
            terminal.execute(() -> terminal.issue(SbvChannel::endImmediately));
        });
        ApplicationCall welcome = next(answered);
        welcome.execute(() -> welcome.send(Bytes.ofLatin1("NEXT")));
        terminal.execute(() -> terminal.holdInput(false));
        String all = "";
        while (!all.endsWith("NEXT")) {
            all += next(shown).toLatin1();
        }
        assertThat(all).hasSize(photograph.length() + 4).endsWith("\0NEXT");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/1234567890123456", "/a/b", "/caf%C3%A9"})
    void refusesAnAddressThatFitsNoCall(String path) {
        assertThatThrownBy(() -> Remote.parse("xot://127.0.0.1" + path)).isInstanceOf(IllegalArgumentException.class);
    }

    private void answer(Call incoming) {
        ApplicationCall call = (ApplicationCall) incoming;
        if (call.info().dialled().startsWith("absent")) {
            call.hangUp(Release.Cause.UNKNOWN_NUMBER.because("there is no such application"));
            return;
        }
        call.onEvent(events::add);
        call.connect(data -> {});
        answered.add(call);
    }

    private SbvEvent.Confirmation open(String application, int reference) throws InterruptedException {
        return ask(CommandType.CHANNEL_OPEN.with(
                Parameters.naming(application).with(ParameterType.REFERENCE.of(reference))));
    }

    private SbvEvent.Confirmation ask(TelematicCommand command) throws InterruptedException {
        master.execute(() -> master.request(command));
        while (true) {
            if (next(events) instanceof SbvEvent.Confirmation confirmation) {
                return confirmation;
            }
        }
    }

    private static CompletableFuture<Release> endOf(Call call) {
        CompletableFuture<Release> end = new CompletableFuture<>();
        call.loop().execute(() -> call.onEnd(end::complete));
        return end;
    }

    private static <T> T next(BlockingQueue<T> queue) throws InterruptedException {
        return Objects.requireNonNull(queue.poll(1, TimeUnit.MINUTES), "nothing came");
    }
}
