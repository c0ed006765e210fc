package org.tipring.transport.serial;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.core.Bytes;
import org.tipring.core.Step;
import org.tipring.transport.Call;
import org.tipring.transport.CallInfo;
import org.tipring.transport.Caller;
import org.tipring.transport.DataCall;
import org.tipring.transport.Driver;
import org.tipring.transport.Loop;
import org.tipring.transport.Network;
import org.tipring.transport.Release;
import org.tipring.transport.Stages;
import org.tipring.transport.Workers;

/** A serial port, which carries one call at a time. If it is unplugged, it is opened again when it comes back. */
public final class SerialLine implements AutoCloseable {
    private static final Duration REOPEN = Duration.ofSeconds(5);
    private static final Duration CARRIER_POLL = Duration.ofMillis(100);
    private static final int CHUNK = 16;
    private static final int EARLY_BYTES = 4096;
    private static final Logger LOG = LoggerFactory.getLogger(SerialLine.class);

    private final ExecutorService opener = Workers.pool("serial", 1, 4);
    private final Loop loop;
    private final SerialSettings settings;
    private final String number;
    private final Consumer<Call> answerer;
    private volatile Session session;
    private volatile boolean closed;

    /**
     * Opens the port.
     *
     * @param number what an incoming call counts as having dialled
     */
    public SerialLine(Network network, SerialSettings settings, String number, Consumer<Call> answerer)
            throws IOException {
        this(network, settings, number, answerer, true);
    }

    private SerialLine(
            Network network, SerialSettings settings, String number, Consumer<Call> answerer, boolean listens)
            throws IOException {
        this.loop = network.nextLoop();
        this.settings = settings;
        this.number = number;
        this.answerer = answerer;
        session = new Session(openCable());
        if (listens) {
            loop.execute(session::start);
        }
    }

    /** Opens a port that is not read until a call is placed, so that a far end which speaks first does not take it. */
    public static SerialLine forCalling(Network network, SerialSettings settings) throws IOException {
        return new SerialLine(
                network, settings, "", call -> call.hangUp(Release.Cause.BUSY.because("no calls are taken")), false);
    }

    /** Returns a call, which is placed when it is connected. Only a modem uses the number. */
    public DataCall call(String dialled) {
        return new SerialCall(CallInfo.outgoing("serial", settings.device(), Caller.UNKNOWN, dialled), session);
    }

    @Override
    public void close() {
        closed = true;
        opener.shutdownNow();
        Session last = session;
        loop.execute(() -> last.stop(Release.Cause.SHUTDOWN.because("the port was closed")));
        last.cable.close();
    }

    private Cable openCable() throws IOException {
        return new Cable(settings, settings.baud() == 0 ? 1200 : settings.baud());
    }

    private void reopen() {
        if (!closed) {
            Stages.whenDone(
                    Workers.submit(opener, () -> {
                        session.cable.close();
                        return new Session(openCable());
                    }),
                    fresh -> {
                        LOG.info("serial {}: it is back", settings.device());
                        session = fresh;
                        loop.execute(fresh::start);
                    },
                    stillAway -> loop.schedule(REOPEN, this::reopen));
        }
    }

    /** The port from one opening until it is lost. */
    private final class Session {
        final Cable cable;
        final Attachment attachment = switch (settings.attached()) {
            case MINITEL -> new DinSocket(settings.baud());
            case MODEM -> new HayesModem(settings.setup());
            case V25BIS -> new V25bisModem(settings.format());
            case RADIO -> new BareLine(EARLY_BYTES);
            case LINE -> new BareLine(0);
        };
        final Driver<Attachment.Output, Attachment.Event> driver =
                new Driver<>(loop, attachment, this::perform, this::handle);

        @Nullable
        SerialCall current;

        boolean started;
        boolean stopped;

        Session(Cable cable) {
            this.cable = cable;
        }

        void start() {
            if (started) {
                return;
            }
            started = true;
            apply(attachment::start);
            if (settings.attached() == SerialSettings.Attached.V25BIS) {
                watchCarrier(false);
            }
            cable.listen(loop, words -> apply(now -> attachment.receive(words, now)), () -> {
                LOG.warn("serial {}: it has gone; waiting for it to come back", settings.device());
                stop(Release.Cause.FAULT.because("the serial port has gone"));
                loop.schedule(REOPEN, SerialLine.this::reopen);
            });
        }

        void apply(Function<Duration, Step<Attachment.Output, Attachment.Event>> method) {
            if (!stopped) {
                driver.apply(method);
            }
        }

        void stop(Release why) {
            stopped = true;
            driver.stop();
            handle(new Attachment.Event.Released(why));
        }

        private void watchCarrier(boolean was) {
            if (!stopped) {
                boolean present = cable.hasCarrier();
                if (present != was) {
                    apply(now -> attachment.carrier(present, now));
                }
                loop.schedule(CARRIER_POLL, () -> watchCarrier(present));
            }
        }

        private void perform(Attachment.Output output) {
            if (output instanceof Attachment.Output.Write write) {
                expect(cable.write(write.bytes()));
            } else if (output instanceof Attachment.Output.Speed speed) {
                expect(cable.setSpeed(speed.baud()));
            } else if (output instanceof Attachment.Output.TerminalReady ready) {
                expect(cable.setTerminalReady(ready.on()));
            }
        }

        void expect(CompletableFuture<Boolean> command) {
            Stages.whenDone(
                    command,
                    done -> {},
                    failure -> LOG.debug("serial {}: a command was not sent", settings.device(), failure));
        }

        private void handle(Attachment.Event event) {
            if (event instanceof Attachment.Event.Offered offered) {
                SerialCall call =
                        new SerialCall(CallInfo.incoming("serial", settings.device(), offered.caller(), number), this);
                current = call;
                call.execute(() -> answerer.accept(call));
            } else if (event instanceof Attachment.Event.Trouble trouble) {
                LOG.warn("serial {}: {}", settings.device(), trouble.problem());
            } else if (current != null) {
                current.handle(event);
            }
        }
    }

    private final class SerialCall extends DataCall implements Keyer.Radio {
        private final Session port;
        private final Optional<Keyer> keyer;
        private boolean writing;

        SerialCall(CallInfo info, Session port) {
            super(info, loop, settings.framing());
            this.port = port;
            keyer = settings.attached() == SerialSettings.Attached.RADIO
                    ? Optional.of(new Keyer(settings.keying(), this, this))
                    : Optional.empty();
        }

        @Override
        protected void open() {
            if (port.stopped || (port.current != null && port.current != this)) {
                hangUp(Release.Cause.BUSY.because("the serial port is not free"));
            } else {
                port.current = this;
                port.start();
                port.apply(now -> port.attachment.open(info().dialled(), now));
            }
        }

        @Override
        protected void pump() {
            if (!writing && waiting() == 0) {
                keyer.ifPresent(Keyer::idle);
            }
            boolean ready =
                    !writing && waiting() > 0 && keyer.map(Keyer::request).orElse(true);
            Bytes words = ready ? take(CHUNK) : Bytes.EMPTY;
            if (!words.isEmpty()) {
                writing = true;
                await(
                        port.cable.write(words),
                        whole -> {
                            writing = false;
                            pump();
                        },
                        failure -> hangUp(Release.Cause.FAULT.because(Stages.explain(failure))));
            }
        }

        @Override
        protected Duration transit() {
            return Duration.ofSeconds(1);
        }

        @Override
        protected void close(Release why) {
            if (isAnswered()) {
                keyer.ifPresent(Keyer::stop);
            }
            if (port.current == this) {
                port.current = null;
                port.apply(port.attachment::close);
            }
        }

        @Override
        public void requestToSend(boolean on) {
            port.expect(port.cable.setRequestToSend(on));
        }

        @Override
        public boolean hasCarrier() {
            return port.cable.hasCarrier();
        }

        @Override
        public void clear() {
            pump();
        }

        @Override
        public void failed() {
            hangUp(Release.Cause.FAULT.because("the radio did not raise DCD"));
        }

        void handle(Attachment.Event event) {
            if (event instanceof Attachment.Event.Data data) {
                deliver(data.words());
            } else if (event instanceof Attachment.Event.Released released) {
                port.current = null;
                hangUp(released.why());
            } else {
                opened();
            }
        }
    }
}
