package org.tipring.exchange.calls;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.core.Printable;
import org.tipring.exchange.web.Json;
import org.tipring.modem.line.Device;
import org.tipring.transport.AudioCall;
import org.tipring.transport.Call;
import org.tipring.transport.CallInfo;
import org.tipring.transport.Caller;
import org.tipring.transport.DataCall;
import org.tipring.transport.ModemCall;
import org.tipring.transport.Release;

/** A call that is up, as a service sees it: the call itself, and a pen for its record. Use it on the call's thread. */
public final class LiveCall {
    private static final int MAX_NOTES = 65_536;
    private static final Logger LOG = LoggerFactory.getLogger(LiveCall.class);

    private final Calls owner;
    private final Call call;
    private final Instant started = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    /** The API reads it from its own threads, hence the lock. */
    private final StringBuilder notes = new StringBuilder();

    private Caller caller;
    private String service = "";
    private Optional<Instant> answered = Optional.empty();
    private Duration lastKey = Duration.ZERO;

    LiveCall(Calls owner, Call call) {
        this.owner = owner;
        this.call = call;
        caller = call.info().caller();
    }

    public Call call() {
        return call;
    }

    public String id() {
        return call.info().id();
    }

    public Caller caller() {
        return caller;
    }

    /** Returns the call if it carries audio; otherwise refuses it. */
    public Optional<AudioCall> audio() {
        if (call instanceof AudioCall audio) {
            return Optional.of(audio);
        }
        call.hangUp(Release.Cause.UNREACHABLE.because("this number needs a call with audio"));
        return Optional.empty();
    }

    /**
     * Returns the call as bytes, through an answering modem if it is audio. It is ended if the caller goes idle.
     *
     * @param kind what the analyser should take the bytes for, if it knows them
     */
    public DataCall data(ModemSettings modem, Optional<String> kind) {
        DataCall data = call instanceof AudioCall audio
                ? new ModemCall(audio, modem.type(), modem.levelDbm0(), modem.framing(), true)
                : (DataCall) call;
        if (call instanceof DataCall) {
            kind.flatMap(name -> owner.archive().start(id(), name)).ifPresent(tape -> {
                data.tap((sent, bytes) -> tape.append(bytes.toArray(), sent ? bytes.length() : 0));
                data.onEnd(why -> owner.archive().finish(tape));
            });
        }
        lastKey = call.now();
        data.tap((sent, bytes) -> lastKey = sent ? lastKey : call.now());
        watchIdle();
        return data;
    }

    /** Names what has taken the call, and announces it unless the caller's identity is still to come. */
    public void assign(String serviceName, boolean announce) {
        service = serviceName;
        save();
        if (announce) {
            owner.announce(record(Optional.empty()));
        }
    }

    /** Says who is calling, when that is learnt from the line. */
    public void identify(Caller heard) {
        caller = heard;
        note("caller ID: " + describe(heard));
        assign(service, true);
    }

    /** Adds a line to the timeline. */
    public synchronized void note(String text) {
        LOG.debug("call {}: {}", id(), Printable.escape(text));
        if (notes.length() < MAX_NOTES) {
            notes.append(Json.write(Note.of(
                            answered.map(time -> Duration.between(time, Instant.now()))
                                    .orElse(Duration.ZERO),
                            text))
                    + "\n");
        }
    }

    /** As {@link #note}, for something that the operator should see in the log too. */
    public void warn(String text) {
        LOG.warn("call {}: {}", id(), Printable.escape(text));
        note(text);
    }

    synchronized String notes() {
        return notes.toString();
    }

    void begin() {
        CallInfo info = call.info();
        LOG.info(
                "call {}: {} {} {}, from {} to {}",
                id(),
                info.bearer(),
                info.incoming() ? "from" : "to",
                info.remote(),
                Printable.escape(describe(caller)),
                Printable.escape(info.dialled()));
        call.onAnswer(() -> {
            answered = Optional.of(Instant.now().truncatedTo(ChronoUnit.MILLIS));
            save();
        });
        call.schedule(
                owner.settings().longest(),
                () -> call.hangUp(Release.Cause.TIMEOUT.because("it reached the longest time for a call")));
        if (call instanceof AudioCall audio) {
            audio.tap(device -> owner.archive()
                    .start(id(), Tape.AUDIO_EXTENSION)
                    .map(tape -> recorded(device, tape))
                    .orElse(device));
        }
        call.onEnd(why -> {
            LOG.info(
                    "call {}: ended after {} s: {}",
                    id(),
                    Duration.between(started, Instant.now()).toSeconds(),
                    Printable.escape(why.reason()));
            note("ended: " + why.reason());
            owner.ended(this, record(Optional.of(why)));
        });
    }

    private Device recorded(Device device, Tape tape) {
        Recorder recorder = new Recorder(device, tape);
        call.onEnd(why -> {
            recorder.finish();
            owner.archive().finish(tape);
        });
        return recorder;
    }

    private void watchIdle() {
        Duration left = owner.settings().idle().minus(call.now().minus(lastKey));
        if (left.isNegative()) {
            call.hangUp(Release.Cause.TIMEOUT.because("the caller was idle"));
        } else {
            call.schedule(left, this::watchIdle);
        }
    }

    private void save() {
        owner.log().save(record(Optional.empty()), "");
    }

    private CallRecord record(Optional<Release> end) {
        CallInfo info = call.info();
        return new CallRecord(
                id(),
                info.incoming() ? CallRecord.Direction.IN : CallRecord.Direction.OUT,
                info.bearer(),
                info.remote(),
                caller,
                info.dialled(),
                info.account(),
                service,
                started,
                answered,
                end.map(why -> Instant.now().truncatedTo(ChronoUnit.MILLIS)),
                end.map(Release::cause),
                end.map(Release::reason).orElse(""),
                call instanceof AudioCall audio ? audio.audioLost().toMillis() : 0,
                false);
    }

    private static String describe(Caller caller) {
        String known = (caller.number() + " " + caller.name()).strip();
        return !known.isEmpty() ? known : caller.withheld() ? "withheld" : "unknown";
    }
}
