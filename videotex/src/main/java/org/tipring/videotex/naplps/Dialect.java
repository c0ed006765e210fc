package org.tipring.videotex.naplps;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.videotex.naplps.code.Domain;
import org.tipring.videotex.naplps.code.Opcode;
import org.tipring.videotex.naplps.code.Token;
import org.tipring.videotex.naplps.code.Tokeniser;

/** What some bytes that have no header are written in. */
public enum Dialect {
    NAPLPS,
    /** The Telidon code of 1979 (CRC Technical Note 699). It shares the opcodes of figures, and little else. */
    TELIDON_699,
    /** Nothing shows it to be either. */
    UNKNOWN;

    /** What to tell someone who took such a file for NAPLPS. */
    public static final String TELIDON_699_NAME = "Telidon 699, an older code that is not NAPLPS";

    private static final int SAMPLE = 1 << 14;

    /** Entering NAPLPS, naming its C1 set, or a shift to the PDI set and then RESET or DOMAIN. */
    private static final Pattern OPENING =
            Pattern.compile("(?s).{0,24}(\\e%A|\\e\"F)|\\xA1\\xC8|\\x18?\\x1F@@(\\x0E |\\xA0)[@-\\x7F\\xC0-\\xFF]");

    public static Dialect of(Bytes stream) {
        Bytes sample = stream.slice(0, Math.min(stream.length(), SAMPLE));
        if (OPENING.matcher(sample.toLatin1()).lookingAt()) {
            return NAPLPS;
        }
        Census census = new Census();
        Tokeniser tokeniser = new Tokeniser(census);
        sample.stream().forEach(tokeniser::write);
        boolean drawn = census.whole >= 3 && census.whole >= 5 * census.ragged;
        if (census.statuses > census.waits
                && (drawn || (census.ragged == 0 && sample.startsWith(Bytes.of(0x0E, 0x3D))))) {
            return TELIDON_699;
        }
        return drawn ? NAPLPS : UNKNOWN;
    }

    /** Counts figures whose operands come out even, which a third do in other data, and the two uses of 3/13. */
    private static final class Census implements Tokeniser.Listener {
        private Domain domain = Domain.DEFAULT;
        private @Nullable Opcode opcode;
        private int data;
        private int whole;
        private int ragged;
        private int waits;

        /** In Telidon 699 the opcode of WAIT begins all the status commands. */
        private int statuses;

        @Override
        public void token(Token token, int length) {
            if (token instanceof Token.Data first && data++ == 0) {
                domain = opcode == Opcode.DOMAIN ? Domain.of(first.bits()) : domain;
                waits += opcode == Opcode.WAIT && first.bits() == Opcode.WAIT_FORMAT ? 1 : 0;
                statuses += opcode == Opcode.WAIT && first.bits() != Opcode.WAIT_FORMAT ? 1 : 0;
            } else if (!token.continuesOperands()) {
                if (opcode != null
                        && opcode.compareTo(Opcode.POINT_SET_ABS) >= 0
                        && opcode.compareTo(Opcode.FIELD) < 0) {
                    boolean even = data > 0 && data % domain.multiLength() == 0;
                    whole += even && domain.multiLength() > 1 ? 1 : 0;
                    ragged += even ? 0 : 1;
                }
                opcode = token instanceof Token.Start start ? start.opcode() : null;
                data = 0;
            }
        }
    }
}
