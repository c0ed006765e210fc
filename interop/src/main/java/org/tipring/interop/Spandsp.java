package org.tipring.interop;

import com.sun.jna.Callback;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.modem.Sampling;
import org.tipring.modem.codec.Pcm16;

/** spandsp 0.0.6, through JNA. */
public final class Spandsp {
    private static final NativeLibrary LIBRARY = NativeLibrary.getInstance("libspandsp.so.2");
    private static final int MAX_SAMPLES = 30 * Sampling.RATE;

    /** The place of V.23 in its table of modems, the size of a row, and its mode for bare bits. */
    private static final int V23 = 2;

    private static final int SPEC_BYTES = 32;
    private static final int ASYNCHRONOUS = 0;

    /** Its caller ID standards. */
    public enum Standard {
        BELLCORE(1),
        ETSI(2),
        JAPAN(4),
        DTMF(5);

        private final int code;

        Standard(int code) {
            this.code = code;
        }
    }

    /** A message type or a parameter, as its sender takes them. */
    public record Item(int type, String value) {}

    /** Is given a message. */
    public interface MessageCallback extends Callback {
        void invoke(Pointer user, Pointer data, int length);
    }

    /** Is given a bit, or a negative status. */
    public interface BitCallback extends Callback {
        void invoke(Pointer user, int value);
    }

    private Spandsp() {}

    public static short[] pcm(float[] samples) {
        short[] pcm = new short[samples.length];
        for (int index = 0; index < pcm.length; index++) {
            pcm[index] = Pcm16.toShort(samples[index]);
        }
        return pcm;
    }

    /** Returns the messages that it hears, without their checksums. */
    public static List<Bytes> hear(Standard standard, short[] samples) {
        List<Bytes> messages = new ArrayList<>();
        MessageCallback callback = (user, data, length) -> messages.add(Bytes.copyOf(data.getByteArray(0, length)));
        receive("adsi_rx", create("adsi_rx_init", standard.code, callback, 0L), samples, callback);
        return messages;
    }

    public static String hearDtmf(short[] samples) {
        StringBuilder digits = new StringBuilder();
        MessageCallback callback = (user, data, length) ->
                digits.append(Bytes.copyOf(data.getByteArray(0, length)).toLatin1());
        receive("dtmf_rx", create("dtmf_rx_init", callback, 0L), samples, callback);
        return digits.toString();
    }

    /** Returns the characters of a V.23 stream, framed from its bits as its own caller ID receiver frames them. */
    public static Bytes hearV23(short[] samples) {
        ByteWriter characters = new ByteWriter();
        StringBuilder bits = new StringBuilder();
        BitCallback callback = (user, value) -> bits.append(value < 0 ? "" : Integer.toString(value));
        Pointer spec = LIBRARY.getGlobalVariableAddress("preset_fsk_specs").share((long) V23 * SPEC_BYTES);
        receive("fsk_rx", create("fsk_rx_init", spec, ASYNCHRONOUS, callback, 0L), samples, callback);
        for (int start = bits.indexOf("0");
                start >= 0 && start + 9 < bits.length();
                start = bits.indexOf("0", start + 10)) {
            characters.u8(Integer.reverse(Integer.parseInt(bits, start + 1, start + 9, 2)) >>> 24);
        }
        return characters.toBytes();
    }

    public static float[] send(Standard standard, List<Item> items) {
        Pointer state = create("adsi_tx_init", standard.code);
        byte[] message = new byte[256];
        int length = -1;
        for (Item item : items) {
            byte[] value = Bytes.ofLatin1(item.value() + '\0').toArray();
            length = call("adsi_add_field", state, message, length, (byte) item.type(), value, value.length - 1);
        }
        call("adsi_tx_put_message", state, message, length);
        return transmit("adsi_tx", state);
    }

    public static float[] sendDtmf(String digits) {
        Pointer state = create("dtmf_tx_init");
        call("dtmf_tx_put", state, digits, digits.length());
        return transmit("dtmf_tx", state);
    }

    private static void receive(String receiver, Pointer state, short[] samples, Callback callback) {
        try {
            call(receiver, state, samples, samples.length);
        } finally {
            call(receiver + "_free", state);
            Reference.reachabilityFence(callback);
        }
    }

    private static float[] transmit(String sender, Pointer state) {
        short[] pcm = new short[MAX_SAMPLES];
        float[] samples = new float[call(sender, state, pcm, pcm.length)];
        call(sender + "_free", state);
        for (int index = 0; index < samples.length; index++) {
            samples[index] = Pcm16.toFloat(pcm[index]);
        }
        return samples;
    }

    /** A null first argument has the library allocate the state. */
    static Pointer create(String function, Object... arguments) {
        return LIBRARY.getFunction(function)
                .invokePointer(
                        Stream.concat(Stream.of(0L), Stream.of(arguments)).toArray());
    }

    static int call(String function, Object... arguments) {
        return LIBRARY.getFunction(function).invokeInt(arguments);
    }
}
