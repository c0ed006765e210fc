package org.tipring.cli.encode;

import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.telemetry.biis.Address;
import org.tipring.telemetry.biis.CountedBlocks;
import org.tipring.telemetry.biis.Message;
import org.tipring.telemetry.biis.OperatingMode;
import org.tipring.telemetry.biis.code.Packing;
import org.tipring.telemetry.biis.frame.Frame;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What a BIIS message says. */
final class BiisOptions {
    @Option(
            names = "--mode",
            paramLabel = "MODE",
            description = "The operating mode, such as emergency-call, general-ack or custom-0. The other options imply"
                    + " it, or else it is normal-call.")
    @Nullable
    OperatingMode mode;

    @Option(names = "--from", paramLabel = "ADDRESS", description = "The sender, as REGION/COMMON/UNIT (0/000/001).")
    String from = "0/000/001";

    @Option(
            names = "--to",
            paramLabel = "ADDRESS",
            description = "The receiver, or only its unit in the sender's fleet (002).")
    String to = "002";

    @Option(names = "--external", description = "Use external addressing even within one fleet.")
    boolean external;

    @Option(names = "--status", paramLabel = "N", description = "Send a status, 1 to 16.")
    @Nullable
    Integer status;

    @Option(names = "--number", paramLabel = "DIGITS", description = "Call a telephone number.")
    @Nullable
    String number;

    @Option(names = "--custom", paramLabel = "HEX", description = "Send system control with these six digits.")
    @Nullable
    String custom;

    @Option(names = "--text", paramLabel = "TEXT", description = "ASCII text, as short data or in a frame.")
    @Nullable
    String text;

    @Option(names = "--data", paramLabel = "HEX", description = "Bytes in place of text.")
    @Nullable
    String data;

    @Mixin
    BiisFrameOptions frame = new BiisFrameOptions();

    Message build() {
        OperatingMode chosen = chosenMode();
        Address sender = Address.parse(from);
        Address receiver = to.strip().matches("\\p{XDigit}{1,3}")
                ? sender.withUnit(Integer.parseInt(to.strip(), 16))
                : Address.parse(to);
        Optional<Frame> dialogue = frame.build(content(), Optional.ofNullable(text));
        Message message = switch (chosen) {
            case DIALOGUE_DATA ->
                needed(dialogue.orElse(null), chosen, "--frame").toMessage(sender, receiver);
            case SYSTEM_CONTROL -> Message.systemControl(sender, customBits(needed(custom, chosen, "--custom")));
            case TELEPHONE_CALL ->
                Message.telephoneCall(
                        sender, receiver, needed(number, chosen, "--number").replaceAll("[\\s\\h().-]", ""));
            case SHORT_DATA ->
                Message.shortData(sender, receiver, needed(content().orElse(null), chosen, "--text or --data"));
            case CHANGE_CHANNEL ->
                Message.of(
                        chosen,
                        sender,
                        receiver,
                        content().map(CountedBlocks::ofData).orElse(List.of()));
            default ->
                Message.of(
                        chosen,
                        sender,
                        receiver,
                        content().map(Packing::bits).map(Packing::blocks).orElse(List.of()));
        };
        return external ? new Message(chosen, message.from(), message.to(), true, message.body()) : message;
    }

    private OperatingMode chosenMode() {
        List<OperatingMode> named = Stream.of(
                        Optional.ofNullable(mode),
                        Optional.ofNullable(status).map(OperatingMode::status),
                        Optional.ofNullable(number).map(unused -> OperatingMode.TELEPHONE_CALL),
                        Optional.ofNullable(custom).map(unused -> OperatingMode.SYSTEM_CONTROL),
                        Optional.ofNullable(frame.type).map(unused -> OperatingMode.DIALOGUE_DATA))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        if (named.size() > 1) {
            throw new IllegalArgumentException("a message cannot be both "
                    + named.get(0).id() + " and " + named.get(1).id());
        }
        if (named.isEmpty()) {
            return content().isPresent() ? OperatingMode.SHORT_DATA : OperatingMode.NORMAL_CALL;
        }
        OperatingMode chosen = named.get(0);
        boolean takesData = chosen.compareTo(OperatingMode.RESERVED_0) >= 0
                || EnumSet.range(OperatingMode.SHORT_DATA, OperatingMode.CHANGE_CHANNEL)
                        .contains(chosen);
        if (content().isPresent() && !takesData) {
            throw new IllegalArgumentException(chosen.id() + " carries no --text or --data");
        }
        return chosen;
    }

    private Optional<Bytes> content() {
        if (text != null && data != null) {
            throw new IllegalArgumentException("give --text or --data, not both");
        }
        if (text != null && !StandardCharsets.US_ASCII.newEncoder().canEncode(text)) {
            throw new IllegalArgumentException("--text takes ASCII alone; give other bytes with --data");
        }
        if (data != null && !data.replaceAll("\\s", "").matches("(?:\\p{XDigit}{2})*+")) {
            throw new IllegalArgumentException("--data takes pairs of hex digits, not '" + data + "'");
        }
        return Optional.ofNullable(text)
                .map(Bytes::ofLatin1)
                .or(() -> Optional.ofNullable(data).map(Bytes::fromHex));
    }

    private static int customBits(String digits) {
        if (!digits.matches("\\p{XDigit}{1,6}")) {
            throw new IllegalArgumentException("--custom takes up to six hex digits, not '" + digits + "'");
        }
        return Integer.parseInt(digits, 16);
    }

    private static <T> T needed(@Nullable T value, OperatingMode mode, String option) {
        if (value == null) {
            throw new IllegalArgumentException(mode.id() + " needs " + option);
        }
        return value;
    }
}
