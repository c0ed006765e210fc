package org.tipring.cli.plq;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.SerialFormat;
import org.tipring.telemetry.plq.message.MessageReader;
import org.tipring.telemetry.plq.message.MessageScanner;
import org.tipring.telemetry.plq.message.MessageText;
import org.tipring.transport.DataCall;

/** Prints each message as a line of hex, which {@code decode} can read, with the time and the meaning as a comment. */
final class Trace {
    private final PrintWriter err;
    private final MessageScanner sent;
    private final MessageScanner received;
    private Duration last = Duration.ZERO;

    Trace(PrintWriter err, SerialFormat format) {
        this.err = err;
        sent = new MessageScanner(format);
        received = new MessageScanner(format);
    }

    /** Traces a call from now on. */
    void follow(DataCall call) {
        Duration start = call.now();
        call.tap((out, data) -> passed(out, data, call.now().minus(start)));
        call.onEnd(why -> finish());
    }

    void passed(boolean out, Bytes data, Duration time) {
        last = time;
        (out ? sent : received).read(data).forEach(result -> print(out, result));
    }

    void finish() {
        sent.finish().forEach(result -> print(true, result));
        received.finish().forEach(result -> print(false, result));
    }

    private void print(boolean out, MessageReader.Result result) {
        String meaning = result instanceof MessageReader.Intact intact
                ? MessageText.of(intact.envelope().message())
                : "damage " + ((MessageReader.Broken) result).fault();
        err.printf(
                Locale.ROOT,
                "# %.2f s %s %s%n%s%n",
                last.toMillis() / 1000.0,
                out ? "sent" : "received",
                meaning,
                result.bytes().toHex());
    }
}
