package org.tipring.videotex.naplps.code;

import java.util.List;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/** Recodes an 8-bit stream for a line that has only seven (X3.110 Appendix C). */
public final class SevenBit {
    private static final List<Bytes> LOCKING_SHIFTS =
            List.of(Control.SI.sevenBit(), Control.SO.sevenBit(), Bytes.of(0x1B, 0x6E), Bytes.of(0x1B, 0x6F));

    private final Bytes source;
    private final ByteWriter result = new ByteWriter();
    private final Context context = new Context(this::recode);
    private int offset;

    /** The G-set that the result has invoked, and the one that the source had on the left before this token. */
    private int invoked;

    private int left;

    private SevenBit(Bytes source) {
        this.source = source;
    }

    public static Bytes of(Bytes stream) {
        if (stream.stream().allMatch(octet -> octet < 0x80)) {
            return stream;
        }
        SevenBit recoder = new SevenBit(stream);
        recoder.context.write(stream);
        return recoder.result.toBytes();
    }

    private void recode(Token token, int length) {
        Bytes octets = source.slice(offset, offset + length);
        offset += length;
        int first = octets.get(0);
        CodeExtension after = context.extension();
        boolean defines =
                token instanceof Token.Function function && function.control().endsDefinition();
        // A macro begins and ends with the set on the left that it would have had.
        if (defines || (token instanceof Token.Graphic graphic && graphic.set() == GraphicSet.MACRO)) {
            invoke(left);
        }
        if (Control.isControl(first)) {
            result.bytes(Control.of(first).sevenBit());
            boolean shifts = token instanceof Token.Function function
                    && List.of(Control.SI, Control.SO, Control.NSR).contains(function.control());
            invoked = shifts || defines || after.left() != left ? after.left() : invoked;
        } else if (first >= 0x80 && after.right() >= 2) {
            result.u8((after.right() == 2 ? Control.SS2 : Control.SS3).code()).u8(first & 0x7F);
        } else {
            invoke(first < 0x80 ? left : after.right());
            result.u8(first & 0x7F);
        }
        octets.stream().skip(1).forEach(octet -> result.u8(octet & 0x7F));
        left = after.left();
    }

    private void invoke(int set) {
        if (invoked != set) {
            result.bytes(LOCKING_SHIFTS.get(set));
            invoked = set;
        }
    }
}
