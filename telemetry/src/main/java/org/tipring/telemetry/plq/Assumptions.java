package org.tipring.telemetry.plq;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Labels;

/**
 * Every choice on the line that the specifications leave open. No real station has confirmed any of them.
 *
 * <p>Clause P4.4.3.5, the byte format on the serial link, is missing from the published text, as are all the figures.
 * The choices that it would have settled are a {@link SerialFormat}, which can be selected. The others are here, so
 * that a trace from a real station can be answered by changing one place.
 */
public final class Assumptions {
    /** P4.4.3.1 takes only the codeword's fields from BIIS, so blocks go back to back with no sync word. */
    public static final SerialFormat FORMAT = SerialFormat.CODEWORDS;

    /** The first byte of a control block: link address 1, and a command. It is not read. */
    public static final int CONTROL_ADDRESS = 0x03;

    /** The data of a long reply is one stream, cut at this size, so a record may straddle two messages. */
    public static final int PART_SIZE = 378;

    /** What follows the code 83 in the block that accepts parameters. It is not read. */
    public static final Bytes AFTER_ACCEPTED = Bytes.of(0, 0, 0, 0, 0);

    /** No default is given for TAC. */
    public static final Duration TAC = Duration.ofSeconds(2);

    /** Nor for the number of repeats, which here also bounds those that a NAK asks for. */
    public static final int REPEATS = 3;

    /** Nor for the number of messages before an acknowledgement. */
    public static final int GROUP = 8;

    /** The caller hangs up, and may make several requests first. Either end gives up after this long with none. */
    public static final Duration PATIENCE = Duration.ofSeconds(60);

    /** The code of a status record, whose paragraph is missing from S11.2.4. */
    public static final int STATUS_CODE = 0x00;

    /** The characters of a name, a code or a telephone number, which are padded with zeros. */
    public static final Charset TEXT = StandardCharsets.ISO_8859_1;

    /** The units, whose codes each maker chooses (S14.5.2.2). */
    public static final Map<Integer, String> UNITS =
            Labels.of("none; m; cm; mm; m3/s; l/s; degC; V; %; mg/l; uS/cm; pH; hPa; NTU; m/s");

    private Assumptions() {}

    /** Returns how the archive names a central that called, in the four bytes meant for a code (S11.3.4). */
    public static Bytes accessValue(Address central) {
        return new ByteWriter()
                .u32be((long) central.country() << 24 | (long) central.network() << 12 | central.unit())
                .toBytes();
    }

    /** Returns the central that {@link #accessValue} stands for. */
    public static Address accessAddress(Bytes value) {
        long bits = (long) ValueFormat.U32.decode(value);
        return new Address((int) (bits >> 24 & 0x3F), (int) (bits >> 12 & 0xFFF), (int) (bits & 0xFFF));
    }
}
