package org.tipring.telemetry.biis.air;

import java.util.List;
import java.util.Optional;
import org.tipring.telemetry.biis.CountedBlocks;
import org.tipring.telemetry.biis.Message;
import org.tipring.telemetry.biis.OperatingMode;
import org.tipring.telemetry.biis.code.Codeword;
import org.tipring.telemetry.biis.frame.ControlField;
import org.tipring.telemetry.biis.frame.FrameType;

/**
 * How long a message is, as far as its first blocks tell. Nothing on the air marks its end.
 *
 * @param blocks how many it has at least, with its addresses
 * @param open whether more may follow, so that only a block that fails its check shows the end
 */
public record Extent(int blocks, boolean open) {
    /** Works it out from the blocks so far, of which those that failed their check are empty. */
    public static Extent of(List<Optional<Codeword>> heard) {
        int addresses = at(heard, 0).map(Message::addressBlocks).orElse(1);
        Optional<Codeword> next = at(heard, addresses);
        return at(heard, addresses - 1)
                .map(address -> ofBody(Message.modeOf(address), next))
                .map(body -> new Extent(addresses + body.blocks, body.open))
                .orElse(new Extent(addresses, false));
    }

    private static Extent ofBody(OperatingMode mode, Optional<Codeword> first) {
        return switch (mode) {
            case TELEPHONE_CALL, SHORT_DATA ->
                new Extent(first.map(CountedBlocks::length).orElse(1), first.isEmpty());
            // The channel is in a short data body or in COM, by local agreement (clause 7.2.5.4).
            case CHANGE_CHANNEL -> new Extent(first.map(CountedBlocks::length).orElse(0), first.isEmpty());
            case DIALOGUE_DATA -> first.map(Extent::ofFrame).orElse(new Extent(1, false));
            default -> new Extent(0, mode.compareTo(OperatingMode.RESERVED_0) >= 0);
        };
    }

    private static Extent ofFrame(Codeword control) {
        FrameType type = FrameType.of(ControlField.CONT.read(control));
        return new Extent(type.carriesData() ? 2 + ControlField.NDW.read(control) : 1, type == FrameType.SREJ);
    }

    private static Optional<Codeword> at(List<Optional<Codeword>> heard, int index) {
        return index < heard.size() ? heard.get(index) : Optional.empty();
    }
}
