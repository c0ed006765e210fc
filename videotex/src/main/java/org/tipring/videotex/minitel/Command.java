package org.tipring.videotex.minitel;

import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;

/**
 * A protocol command or its answer: ESC 39, 3A or 3B and one, two or three more codes (peripheral interface V.2).
 *
 * @param body the codes after PRO1, PRO2 or PRO3
 */
public record Command(Bytes body) {
    /** With the length of the body added, the code after ESC. */
    static final int PRO = 0x38;

    // The modes of START and STOP (V.2.9).
    public static final int EIGHTY_COLUMNS = 0x42;
    public static final int SCROLL = 0x43;
    public static final int CORRECTION = 0x44;
    public static final int LOWER_CASE = 0x45;
    public static final int MAGNIFY_TOP = 0x46;
    public static final int MAGNIFY_BOTTOM = 0x47;

    // The arguments of MIXED_MODE and TELEINFORMATIQUE.
    public static final int ENTER = 0x7D;
    public static final int LEAVE = 0x7E;

    public Command {
        if (body.isEmpty() || body.length() > 3 || body.stream().anyMatch(code -> code > Controls.DEL)) {
            throw new IllegalArgumentException("a command is one to three seven-bit codes, not " + body);
        }
    }

    public static Command of(Operation operation, int... arguments) {
        if (arguments.length != operation.arguments()) {
            throw new IllegalArgumentException(operation + " takes " + operation.arguments() + " arguments");
        }
        return new Command(Bytes.of(operation.code()).concat(Bytes.of(arguments)));
    }

    /** Returns what it asks for, or nothing if no terminal knows it. */
    public Optional<Operation> operation() {
        return Operation.find(body.get(0), body.length() - 1);
    }

    /** Returns the first (0) or second (1) code after the operation. */
    public int argument(int index) {
        return body.get(1 + index);
    }

    public Bytes toBytes() {
        return Bytes.of(Controls.ESC, PRO + body.length()).concat(body);
    }

    @Override
    public String toString() {
        String arguments = body.length() > 1 ? " " + body.slice(1, body.length()) : "";
        return "PRO" + body.length() + " "
                + operation().map(known -> known + arguments).orElse(body.toString());
    }
}
