package org.tipring.transport.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.tipring.core.Bytes;
import org.tipring.transport.Loop;
import org.tipring.transport.Workers;

/** An open serial port. Reading and writing block, so each has a thread. */
final class Cable implements AutoCloseable {
    private static final int POLL_MILLIS = 200;
    private static final int WRITE_MILLIS = 5000;

    private final SerialPort port;
    private final int characterBits;
    private final ExecutorService writer = Workers.pool("serial-out", 1, 256);
    private final ExecutorService reader = Workers.pool("serial-in", 1, 1);
    private volatile boolean closed;

    Cable(SerialSettings settings, int baud) throws IOException {
        String device = settings.device();
        characterBits = settings.format().wordBits() + 2;
        try {
            // Given a path that does not exist, the library would open whatever has the same name in /dev.
            if (device.contains("/") && !Files.exists(Path.of(device))) {
                throw new SerialPortInvalidPortException(device, null);
            }
            port = SerialPort.getCommPort(device);
        } catch (SerialPortInvalidPortException missing) {
            throw new IOException("cannot open " + device + ": there is no such serial port");
        }
        port.setComPortParameters(
                baud,
                8,
                SerialPort.ONE_STOP_BIT,
                switch (settings.format().parity()) {
                    case NONE -> SerialPort.NO_PARITY;
                    case EVEN -> SerialPort.EVEN_PARITY;
                    case ODD -> SerialPort.ODD_PARITY;
                });
        if (settings.attached() == SerialSettings.Attached.RADIO) {
            // Opening would otherwise turn the transmitter on.
            port.clearRTS();
        }
        port.setComPortTimeouts(
                SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, POLL_MILLIS, WRITE_MILLIS);
        if (!port.openPort()) {
            throw new IOException("cannot open " + device + ": "
                    + (port.getLastErrorCode() == 13
                            ? "permission denied; is the user in the group dialout?"
                            : "it is busy, or is not a serial port"));
        }
    }

    /** Gives {@code received} each piece on the loop, and reads no more until it has been taken. */
    void listen(Loop loop, Consumer<Bytes> received, Runnable unplugged) {
        reader.execute(() -> {
            byte[] buffer = new byte[1024];
            Semaphore room = new Semaphore(1);
            try {
                for (int count; !closed && (count = port.readBytes(buffer, buffer.length)) >= 0; ) {
                    Bytes piece = Bytes.copyOf(buffer, 0, count);
                    if (count > 0) {
                        room.acquire();
                        loop.execute(() -> {
                            room.release();
                            received.accept(piece);
                        });
                    }
                }
            } catch (InterruptedException closing) {
                Thread.currentThread().interrupt();
            }
            if (!closed) {
                loop.execute(unplugged);
            }
        });
    }

    /** Completes when the bytes have had time to leave, since a driver's buffer would take seconds' worth at once. */
    CompletableFuture<Boolean> write(Bytes bytes) {
        return Workers.submit(writer, () -> {
            long done = System.nanoTime() + 1_000_000_000L * characterBits * bytes.length() / port.getBaudRate();
            boolean whole = port.writeBytes(bytes.toArray(), bytes.length()) == bytes.length();
            TimeUnit.NANOSECONDS.sleep(done - System.nanoTime());
            return whole;
        });
    }

    CompletableFuture<Boolean> setSpeed(int baud) {
        return Workers.submit(writer, () -> port.getBaudRate() == baud || port.setBaudRate(baud));
    }

    CompletableFuture<Boolean> setTerminalReady(boolean on) {
        return Workers.submit(writer, () -> on ? port.setDTR() : port.clearDTR());
    }

    CompletableFuture<Boolean> setRequestToSend(boolean on) {
        return Workers.submit(writer, () -> on ? port.setRTS() : port.clearRTS());
    }

    /** Reads DCD, which does not block. */
    boolean hasCarrier() {
        return port.getDCD();
    }

    /** Closing drops DTR, which makes a modem hang up. */
    @Override
    public void close() {
        closed = true;
        Workers.drain(writer, Duration.ofMillis(500));
        reader.shutdownNow();
        port.closePort();
    }
}
