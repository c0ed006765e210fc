package org.tipring.cli.encode;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.telemetry.biis.code.Packing;
import org.tipring.telemetry.biis.frame.ControlField;
import org.tipring.telemetry.biis.frame.Frame;
import org.tipring.telemetry.biis.frame.FrameType;
import org.tipring.telemetry.biis.frame.Packet;
import picocli.CommandLine.Option;

/** The control block of a BIIS dialogue frame. */
final class BiisFrameOptions {
    @Option(
            names = "--frame",
            paramLabel = "TYPE",
            description = "Send dialogue data: i, ui, rr, rnr, rej, srej, sabm, sgm, disc, ua, dm or frmr.")
    @Nullable
    FrameType type;

    @Option(names = "--terminal", paramLabel = "N", description = "The frame's sub-address, 0 to 127 (1).")
    @Nullable
    Integer terminal;

    @Option(names = "--response", description = "Send RR, RNR, REJ or SREJ as a response.")
    boolean response;

    @Option(
            names = {"--poll", "--final"},
            description = "Set the P/F bit.")
    boolean pollFinal;

    @Option(names = "--ns", paramLabel = "N", description = "N(S) of an I-frame, or NX of a UI frame (0).")
    @Nullable
    Integer sendNumber;

    @Option(names = "--nr", paramLabel = "N", description = "N(R) (0).")
    @Nullable
    Integer receiveNumber;

    @Option(names = "--blocks", paramLabel = "N", split = ",", description = "The data blocks that SREJ wants, from 1.")
    List<Integer> blocks = new ArrayList<>();

    @Option(names = "--radix-40", description = "Compress the text of an I-frame.")
    boolean compressed;

    @Option(names = "--verify", description = "Add the integrity check to an I-frame.")
    boolean verified;

    /** Returns the frame, if one was asked for. */
    Optional<Frame> build(Optional<Bytes> content, Optional<String> text) {
        onlyFor("--terminal", terminal != null, any -> true);
        onlyFor("--poll", pollFinal, any -> true);
        onlyFor("--response", response, FrameType::mayBeResponse);
        onlyFor("--ns", sendNumber != null, FrameType::carriesData);
        onlyFor("--nr", receiveNumber != null, FrameType::isNumbered);
        onlyFor("--blocks", !blocks.isEmpty(), FrameType.SREJ::equals);
        onlyFor("--radix-40", compressed, FrameType.I::equals);
        onlyFor("--verify", verified, FrameType.I::equals);
        if (type == null) {
            return Optional.empty();
        }
        if (type.carriesData() != content.isPresent()) {
            throw new IllegalArgumentException(
                    "a frame of type " + type + (content.isPresent() ? " carries no" : " needs") + " --text or --data");
        }
        Frame frame = bare(type, content.orElse(Bytes.EMPTY), text)
                .with(
                        ControlField.ADR,
                        terminal == null ? 1 : (int) Ranges.within("--terminal", terminal, 0, Frame.ALL_TERMINALS))
                .with(ControlField.POLL_FINAL, pollFinal);
        return Optional.of(
                receiveNumber == null
                        ? frame
                        : frame.with(ControlField.RECEIVE_NUMBER, (int) Ranges.within("--nr", receiveNumber, 0, 7)));
    }

    private Frame bare(FrameType chosen, Bytes content, Optional<String> text) {
        Frame frame = response || !chosen.mayBeCommand() ? Frame.response(chosen) : Frame.command(chosen);
        int number =
                sendNumber == null ? 0 : (int) Ranges.within("--ns", sendNumber, 0, chosen == FrameType.UI ? 255 : 7);
        return switch (chosen) {
            case I -> packet(content, text).toFrame(verified).with(ControlField.SEND_NUMBER, number);
            case UI -> frame.withData(Packing.bits(content)).with(ControlField.NX, number);
            case REJ -> frame.with(ControlField.IMAP, 0xFF);
            case SREJ ->
                frame.wanting(
                        blocks.stream().map(block -> block - 1).collect(Collectors.toSet()),
                        blocks.stream().anyMatch(block -> block > ControlField.CMAP.length()));
            default -> frame;
        };
    }

    private Packet packet(Bytes content, Optional<String> text) {
        return compressed
                ? Packet.ofText(text.orElseThrow(() -> new IllegalArgumentException("--radix-40 needs --text")))
                : Packet.of(content);
    }

    private void onlyFor(String option, boolean given, Predicate<FrameType> suits) {
        if (given && (type == null || !suits.test(type))) {
            throw new IllegalArgumentException(
                    option + (type == null ? " needs --frame" : " does not apply to a frame of type " + type));
        }
    }
}
