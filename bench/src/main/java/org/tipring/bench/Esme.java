package org.tipring.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.jsmpp.PDUException;
import org.jsmpp.util.DefaultComposer;
import org.jsmpp.util.PDUComposer;

/** An SMPP client that does as little as it can, since it shares the processors with the exchange. */
final class Esme implements AutoCloseable {
    private static final PDUComposer COMPOSER = new DefaultComposer();
    private static final byte ZERO = 0;
    private static final byte[] TEXT =
            "Your parcel will be with you between ten and twelve tomorrow.".getBytes(StandardCharsets.US_ASCII);

    private final Socket socket;
    private final java.io.DataInputStream in;
    private final OutputStream out;
    private int status;
    private int sequence;

    Esme(int port, String user, int bind) throws IOException, PDUException {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(60_000);
        socket.setTcpNoDelay(true);
        in = new java.io.DataInputStream(new java.io.BufferedInputStream(socket.getInputStream()));
        out = new java.io.BufferedOutputStream(socket.getOutputStream());
        out.write(COMPOSER.bind(bind, 1, user, "bench", "", (byte) 0x34, ZERO, ZERO, ""));
        read();
    }

    /** Submits to random mobile numbers, with at most {@code window} unanswered, and returns how many were accepted a second. */
    double submit(int count, int window, Random random) throws IOException, PDUException {
        long start = System.nanoTime();
        for (int sent = 0, answered = 0; answered < count; answered++) {
            for (; sent < count && sent - answered < window; sent++) {
                out.write(COMPOSER.submitSm(
                        sent + 2,
                        "",
                        ZERO,
                        ZERO,
                        "800",
                        (byte) 1,
                        (byte) 1,
                        "447" + (100_000_000 + random.nextInt(900_000_000)),
                        ZERO,
                        ZERO,
                        ZERO,
                        null,
                        null,
                        ZERO,
                        ZERO,
                        ZERO,
                        ZERO,
                        TEXT));
            }
            read();
            if (status != 0) {
                throw new IOException("a submission was refused with status " + status);
            }
        }
        return count * 1e9 / (System.nanoTime() - start);
    }

    /** Takes so many messages, and returns how many came a second. */
    double receive(int count) throws IOException {
        long start = System.nanoTime();
        for (int taken = 0; taken < count; taken++) {
            read();
            out.write(COMPOSER.deliverSmResp(0, sequence, ""));
        }
        out.flush();
        return count * 1e9 / (System.nanoTime() - start);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private void read() throws IOException {
        if (in.available() == 0) {
            out.flush();
        }
        int length = in.readInt();
        in.readInt();
        status = in.readInt();
        sequence = in.readInt();
        in.skipNBytes(length - 16L);
    }
}
