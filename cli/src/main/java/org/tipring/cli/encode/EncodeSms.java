package org.tipring.cli.encode;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.Status;
import org.tipring.core.Bytes;
import org.tipring.formats.audio.Sound;
import org.tipring.formats.sms.SmsCall;
import org.tipring.modem.BurstFormat;
import org.tipring.modem.Signal;
import org.tipring.sms.Address;
import org.tipring.sms.china.China;
import org.tipring.sms.china.Uplink;
import org.tipring.sms.line.Ending;
import org.tipring.sms.line.Frame;
import org.tipring.sms.line.LineSettings;
import org.tipring.sms.message.ShortMessage;
import org.tipring.sms.message.Splitter;
import org.tipring.sms.message.TpduMessages;
import org.tipring.sms.protocol1.Protocol1;
import org.tipring.sms.protocol2.Protocol2;
import org.tipring.sms.tpdu.Pdu;
import org.tipring.sms.tpdu.Tpdu;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a short message as TPDUs, as frames or as a whole call. */
@Command(
        description = "Write a short message as TPDUs, as frames, or as a whole fixed-line call.",
        footer = {
            "%nExamples:",
            "  tipring encode sms --to +441632960123 'Hello'",
            "  tipring encode sms --from ALERTS --attach logo.png --modem 'Hello'",
            "  tipring encode sms --to 01632960123 --protocol p2 -o call.wav 'Hello'"
        })
final class EncodeSms implements Callable<Integer> {
    /** How much is written. */
    enum Layer {
        TPDU,
        FRAME,
        CALL
    }

    /** The protocols, the Chinese one with each of its uplinks. */
    enum LineProtocol {
        P1,
        P2,
        CN,
        CN_DTMF
    }

    private final Console console;

    @Mixin
    SmsOptions content = new SmsOptions();

    @Option(
            names = "--as",
            paramLabel = "LAYER",
            description = "tpdu, frame or call (a call for audio; otherwise TPDUs, or frames with --protocol).")
    @Nullable
    Layer layer;

    @Option(
            names = "--protocol",
            paramLabel = "PROTOCOL",
            description = "p1 (the default) or p2 of ES 201 912; cn or cn-dtmf of YD/T 1248.2.")
    @Nullable
    LineProtocol protocol;

    @Option(names = "--modem", arity = "0", description = "Begin each TPDU with a service centre, as AT+CMGS wants it.")
    boolean forModem;

    @Option(names = "--centre", paramLabel = "NUMBER", description = "That service centre (the modem's default).")
    @Nullable
    String centre;

    @Option(
            names = "--shift-tables",
            negatable = true,
            description = "Allow the national alphabets (yes for TPDUs, no on a line).")
    @Nullable
    Boolean shiftTables;

    @Option(
            names = "--mixed",
            description =
                    "Write a call as one channel. Otherwise the telephone is the first and the centre the second.")
    boolean mixed;

    @Option(names = "--level", paramLabel = "DBM0", description = "The level of the carrier (-13.5).")
    double levelDbm0 = LineSettings.DEFAULT.levelDbm0();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    LineOptions line = new LineOptions();

    EncodeSms(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        ShortMessage message = content.build(console);
        Layer chosen =
                layer != null ? layer : output.isAudio() ? Layer.CALL : protocol == null ? Layer.TPDU : Layer.FRAME;
        LineProtocol carrier = protocol == null ? LineProtocol.P1 : protocol;
        if (chosen == Layer.TPDU) {
            if (output.isAudio() || carrier != LineProtocol.P1) {
                throw new IllegalArgumentException(
                        "a bare TPDU has no sound and no line protocol; use --as frame or --as call");
            }
            List<Bytes> octets = tpdus(message, true).stream()
                    .map(tpdu -> forModem || centre != null
                            ? Pdu.forModem(tpdu, Optional.ofNullable(centre).map(Address::of))
                            : tpdu.encode())
                    .toList();
            output.write(console, octets, () -> Sound.of(List.of(new float[0])));
            return Status.DONE;
        }
        SmsCall<?, ?> call = call(carrier, message);
        call.losses().forEach(loss -> console.complain("this protocol cannot carry " + loss));
        SmsCall.Recording recording = call.record(samples -> line.carry(samples, levelDbm0));
        if (recording.ending() != Ending.RELEASED) {
            throw new IllegalArgumentException("the call did not complete (" + recording.ending()
                    + "); is the level too low, or the message too long?");
        }
        if (chosen == Layer.CALL) {
            output.write(
                    console,
                    recording.frames().stream().map(Frame::encode).toList(),
                    () -> mixed ? recording.sound().mixed() : recording.sound());
        } else {
            writeFrames(carrier, recording.frames());
        }
        return Status.DONE;
    }

    private List<Tpdu> tpdus(ShortMessage message, boolean usuallyShifted) {
        Splitter splitter = Objects.requireNonNullElse(shiftTables, usuallyShifted)
                ? Splitter.ANY_ALPHABET
                : Splitter.NO_SHIFT_TABLES;
        return List.copyOf(
                content.isDelivery()
                        ? TpduMessages.delivers(message, splitter)
                        : TpduMessages.submits(message, splitter));
    }

    private SmsCall<?, ?> call(LineProtocol carrier, ShortMessage message) {
        LineSettings settings = new LineSettings(
                Ranges.level(levelDbm0), LineSettings.DEFAULT.openingDelay(), LineSettings.DEFAULT.roundTrip());
        return switch (carrier) {
            case P1 -> SmsCall.protocol1(tpdus(message, false), content.isDelivery(), message.requireTime(), settings);
            case P2 -> SmsCall.protocol2(message, content.isDelivery(), settings);
            case CN, CN_DTMF ->
                SmsCall.china(
                        message, content.isDelivery(), carrier == LineProtocol.CN ? Uplink.FSK : Uplink.DTMF, settings);
        };
    }

    /** Writes the frames that hold the message, without the rest of the dialogue. */
    private void writeFrames(LineProtocol carrier, List<Frame> all) throws IOException {
        Predicate<Frame> holdsMessage = switch (carrier) {
            case P1 -> frame -> frame.type() == Protocol1.DATA;
            case P2 -> frame -> Protocol2.isInfo(frame.type());
            // No other frame of either end is as long, and an upload means nothing without the MO before it.
            case CN, CN_DTMF ->
                frame -> frame.payload().length() > 4 && (content.isDelivery() || all.indexOf(frame) > 1);
        };
        if (carrier == LineProtocol.CN_DTMF && !content.isDelivery()) {
            throw new IllegalArgumentException("an upload in DTMF is not a frame; use --as call");
        }
        BurstFormat format = carrier == LineProtocol.P1
                ? Protocol1.format(levelDbm0)
                : carrier == LineProtocol.P2 ? Protocol2.format(levelDbm0) : China.format(levelDbm0);
        List<Bytes> frames =
                all.stream().filter(holdsMessage).map(Frame::encode).toList();
        List<Signal> signals = frames.stream()
                .flatMap(frame -> output.padded(List.of(format.signal(frame))).stream())
                .toList();
        output.write(console, frames, () -> Sound.of(List.of(line.carry(signals, levelDbm0))));
    }
}
