package org.tipring.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.cli.Run.tipring;
import static org.tipring.interop.Peers.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tipring.cli.Run;
import org.tipring.core.Bytes;
import org.tipring.core.Step;
import org.tipring.videotex.audio.Clip;
import org.tipring.videotex.audio.SoundHeader;
import org.tipring.videotex.sbv.Capabilities;
import org.tipring.videotex.sbv.CommandType;
import org.tipring.videotex.sbv.Establish;
import org.tipring.videotex.sbv.Parameters;
import org.tipring.videotex.sbv.Result;
import org.tipring.videotex.sbv.SbvChannel;
import org.tipring.videotex.sbv.SbvEvent;
import org.tipring.videotex.sbv.TelematicCommand;
import org.tipring.videotex.x25.PadMessage;
import org.tipring.videotex.x25.Reason;
import org.tipring.videotex.x25.UserFacilities;

/** Wireshark reads what our two ends say to each other. It knows XOT, X.25 and X.29, but no telematic command. */
class XotPeersTest {
    private static final Duration NOW = Duration.ZERO;

    private final SbvChannel host = SbvChannel.called(Capabilities.ACCESS_POINT);
    private final SbvChannel terminal = SbvChannel.calling(
            new Establish("12345", "678", Parameters.naming("A LONG NAME FOR NEWS"), UserFacilities.Flow.DEFAULT),
            Capabilities.TERMINAL);
    private final StringBuilder dump = new StringBuilder();
    private int packets;

    @TempDir
    Path folder;

    @Test
    void tsharkReadsEveryKindOfPacketWithoutComplaint() throws Exception {
        Bytes sound = new Clip(SoundHeader.DEFAULT, Bytes.copyOf(new byte[2000]), true).toEntities();
        pass(terminal, terminal.start(NOW));
        pass(host, host.accept(Result.SUCCESSFUL, NOW));
        pass(host, host.send(new PadMessage(PadMessage.SET_AND_READ, Bytes.of(2, 0, 3, 2, 4, 0)), NOW));
        pass(host, host.request(new TelematicCommand(CommandType.TFI.code(), Bytes.of(0x1F, 0x20, 0x40)), NOW));
        pass(
                host,
                host.send(
                        Bytes.ofLatin1("\f\u001FAA\u001BBTHE NEWS\u001FBA\u001BCof the day")
                                .concat(sound),
                        NOW));
        pass(terminal, terminal.hold(true, NOW));
        pass(terminal, terminal.hold(false, NOW));
        pass(terminal, terminal.send(Bytes.ofLatin1("1\r"), NOW));
        pass(terminal, terminal.endImmediately(NOW));
        pass(host, host.reset(NOW));
        pass(host, host.release(Reason.NORMAL, Optional.of(Result.ALREADY_ENGAGED), NOW));
        Path capture = folder.resolve("call.pcapng");
        shell("text2pcap -q -D -T 40000,1998 $1 $2", Files.writeString(folder.resolve("dump"), dump), capture);

        assertThat(shell("tshark -r $1 -Y '_ws.malformed || _ws.expert.severity >= note'", capture)
                        .toLatin1())
                .isEmpty();
        List<String> types = shell("tshark -r $1 -Y x25 -T fields -e x25.type", capture)
                .toLatin1()
                .lines()
                .toList();
        assertThat(types)
                .hasSize(packets)
                .contains("0x0b", "0x0f", "0x00", "0x01", "0x05", "0x23", "0x27", "0x1b", "0x1f", "0x13", "0x17");
        assertThat(shell("tshark -r $1 -V", capture).toLatin1().toLowerCase(Locale.ROOT))
                .contains("called address: 12345", "calling address: 678", "set and read", "parameter indication");

        Run decoded = tipring("decode", capture, "--json").succeeded();
        assertThat(decoded.events("x25")).hasSize(packets);
        assertThat(decoded.values("x25", "application")).contains("A LONG NAME FOR NEWS");
        assertThat(decoded.values("sbv", "name")).containsExactly("SBV_TFI", "SBV_TFI");
        assertThat(decoded.values("sound", "length")).containsExactly("2000");
        assertThat(decoded.values("screen", "text")).containsExactly("THE NEWS\nof the day");
    }

    private void pass(SbvChannel from, Step<Bytes, SbvEvent> step) {
        SbvChannel to = from.equals(host) ? terminal : host;
        step.output().forEach(frame -> dump.append((from.equals(host) ? "O" : "I") + " 0000 " + frame + "\n"));
        packets += step.output().size();
        if (!step.output().isEmpty()) {
            pass(to, to.receive(step.output().stream().reduce(Bytes.EMPTY, Bytes::concat), NOW));
        }
    }
}
