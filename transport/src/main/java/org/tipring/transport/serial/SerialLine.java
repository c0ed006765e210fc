package org.tipring.transport.serial;

import java.io.IOException;
import java.time.Duration;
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
    private static final int CHUNK = 16;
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
        this.loop = network.nextLoop();
        this.settings = settings;
        this.number = number;
        this.answerer = answerer;
        session = new Session(openCable());
        loop.execute(session::start);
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
        return new Cable(settings.device(), settings.baud() == 0 ? 1200 : settings.baud());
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
            case LINE -> new BareLine();
        };
        final Driver<Attachment.Output, Attachment.Event> driver =
                new Driver<>(loop, attachment, this::perform, this::handle);

        @Nullable
        SerialCall current;

        boolean stopped;

        Session(Cable cable) {
            this.cable = cable;
        }

        void start() {
            apply(attachment::start);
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

        private void perform(Attachment.Output output) {
            Stages.whenDone(
                    output instanceof Attachment.Output.Write write
                            ? cable.write(write.bytes())
                            : cable.setSpeed(((Attachment.Output.Speed) output).baud()),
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

    private final class SerialCall extends DataCall {
        private final Session port;
        private boolean writing;

        SerialCall(CallInfo info, Session port) {
            super(info, loop, settings.framing());
            this.port = port;
        }

        @Override
        protected void open() {
            if (port.stopped || (port.current != null && port.current != this)) {
                hangUp(Release.Cause.BUSY.because("the serial port is not free"));
            } else {
                port.current = this;
                port.apply(now -> port.attachment.open(info().dialled(), now));
            }
        }

        @Override
        protected void pump() {
            Bytes words = writing ? Bytes.EMPTY : take(CHUNK);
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
            if (port.current == this) {
                port.current = null;
                port.apply(port.attachment::close);
            }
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
