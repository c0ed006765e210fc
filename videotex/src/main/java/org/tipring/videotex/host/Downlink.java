package org.tipring.videotex.host;

import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tipring.core.ByteQueue;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Step;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.entity.EntityScanner;
import org.tipring.videotex.minitel.correction.CorrectionSender;

/** The way to a Minitel: straight to the line, or through error correction while that is on. */
final class Downlink {
    /** Enough to keep blocks full, and so little that a page can still be cut short. */
    private static final int FEED = 2 * 15;

    private final Step.Builder<HostOutput, HostEvent> step;
    private final Consumer<String> broken;
    private final ByteQueue held = new ByteQueue(2 * HostFrame.MAX_LENGTH);
    private final EntityScanner fed = new EntityScanner();
    private ByteWriter heard = new ByteWriter();
    private @Nullable CorrectionSender sender;
    private boolean startWanted;
    private boolean stopWanted;
    private boolean running;

    /** {@code broken} is told if the terminal is left expecting blocks that will not come. */
    Downlink(Step.Builder<HostOutput, HostEvent> step, Consumer<String> broken) {
        this.step = step;
        this.broken = broken;
    }

    void send(Bytes codes) {
        if (!isCorrecting()) {
            step.send(new HostOutput.Codes(codes));
        } else if (!held.offer(codes)) {
            broken.accept("the terminal types faster than it can be answered");
        }
    }

    void cut() {
        held.offer(fed.completion(held.take(held.length())));
        if (!isCorrecting()) {
            step.send(new HostOutput.Cut());
        }
    }

    void startCorrecting() {
        cut();
        startWanted = sender == null;
    }

    void stopCorrecting() {
        stopWanted = sender != null;
    }

    /** Returns the terminal's codes without its requests for blocks. */
    Bytes hear(Bytes codes, Duration now) {
        if (sender == null) {
            return codes;
        }
        heard = new ByteWriter();
        obey(sender.receive(EvenParity.add(EvenParity.strip(codes)), now));
        return heard.toBytes();
    }

    void flush(Duration now) {
        if (startWanted) {
            startWanted = false;
            sender = new CorrectionSender();
            obey(sender.start(now));
        }
        if (sender != null && running && !stopWanted && !held.isEmpty() && sender.waiting() < FEED) {
            Bytes codes = held.take(FEED);
            fed.accept(codes);
            obey(sender.send(codes, now));
        }
        if (sender != null) {
            obey(stopWanted ? sender.stop(now) : sender.wake(now));
        }
    }

    boolean isCorrecting() {
        return sender != null || startWanted;
    }

    private void obey(Step<Bytes, CorrectionSender.Event> result) {
        result.output().forEach(words -> step.send(new HostOutput.Codes(EvenParity.strip(words))));
        result.deadline().ifPresentOrElse(step::wakeAt, step::stopTimer);
        for (CorrectionSender.Event event : result.events()) {
            if (event instanceof CorrectionSender.Event.Heard codes) {
                heard.bytes(codes.codes());
            } else if (event instanceof CorrectionSender.Event.Started) {
                running = true;
            } else {
                if (running && event instanceof CorrectionSender.Event.Failed failed) {
                    broken.accept("error correction failed: " + failed.reason());
                }
                sender = null;
                running = false;
                stopWanted = false;
                fed.abandon();
                send(held.take(held.length()));
            }
        }
    }
}
