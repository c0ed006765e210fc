package org.tipring.transport.serial;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tipring.core.Bytes;
import org.tipring.core.Step;
import org.tipring.modem.CharacterFormat;
import org.tipring.modem.Parity;
import org.tipring.transport.Caller;
import org.tipring.transport.Release;

/**
 * Drives a modem by the addressed calling of V.25bis, in its asynchronous form. There is no escape from data and no
 * message at the end of a call: we hang up by dropping DTR, and the modem says that the far end has by dropping DCD.
 */
final class V25bisModem implements Attachment {
    /** How long DTR stays off, and then how long the modem is given to become ready. */
    private static final Duration RESET = Duration.ofMillis(500);

    private static final Duration RINGS_STOPPED = Duration.ofSeconds(8);
    private static final Duration TRAINING = Duration.ofSeconds(90);

    /** A modem may raise DCD before it says CNX, which must not be taken for data. Others never say it. */
    private static final Duration LAST_WORD = Duration.ofMillis(100);

    private static final int LONGEST_INDICATION = 80;

    /** Makers differ on the I and the space. */
    private static final Pattern FAILURE = Pattern.compile("CFI? ?([A-Z]{2})?.*");

    private static final Map<String, Release> FAILURES = Map.of(
            "ET", Release.Cause.BUSY.because("the number is engaged"),
            "CB", Release.Cause.BUSY.because("the modem is busy"),
            "RT", Release.Cause.NO_ANSWER.because("nobody answered"),
            "NT", Release.Cause.NO_ANSWER.because("no answer tone was heard"),
            "AB", Release.Cause.NO_ANSWER.because("the modem gave the call up"),
            "FC", Release.Cause.UNREACHABLE.because("the modem forbids that number"));

    private enum State {
        HANGING_UP,
        WAKING,
        IDLE,
        OFFERED,
        TRAINING,
        CARRIER_UP,
        ONLINE
    }

    private final Step.Builder<Output, Event> step = new Step.Builder<>();
    private final StringBuilder line = new StringBuilder();
    private final CharacterFormat commandFormat;
    private State state = State.WAKING;
    private Optional<String> toDial = Optional.empty();

    /** Commands are 7E1, which on a port of 8N1 is made here. A port with its own parity bit sends them as it is set. */
    V25bisModem(CharacterFormat port) {
        commandFormat = port.parity() == Parity.NONE ? CharacterFormat.SEVEN_E_1 : CharacterFormat.EIGHT_N_1;
    }

    @Override
    public Step<Output, Event> start(Duration now) {
        enter(State.WAKING, now.plus(RESET));
        return step.drain();
    }

    @Override
    public Step<Output, Event> receive(Bytes words, Duration now) {
        int index = 0;
        for (; index < words.length() && state != State.ONLINE; index++) {
            char character = (char) (words.get(index) & 0x7F);
            if (character == '\n') {
                indication(line.toString().strip().toUpperCase(Locale.ROOT), now);
                line.setLength(0);
            } else if (line.length() < LONGEST_INDICATION) {
                line.append(character);
            }
        }
        if (index < words.length()) {
            step.report(new Event.Data(words.slice(index, words.length())));
        }
        return step.drain();
    }

    @Override
    public Step<Output, Event> carrier(boolean present, Duration now) {
        if (present && state == State.TRAINING) {
            enter(State.CARRIER_UP, now.plus(LAST_WORD));
        } else if (!present && (state == State.ONLINE || state == State.CARRIER_UP)) {
            fail(Release.BY_FAR_END, now);
        }
        return step.drain();
    }

    @Override
    public Step<Output, Event> wake(Duration now) {
        if (!step.isDue(now)) {
            return step.drain();
        }
        step.stopTimer();
        switch (state) {
            case HANGING_UP -> {
                step.send(new Output.TerminalReady(true));
                enter(State.WAKING, now.plus(RESET));
            }
            case WAKING -> rest(now);
            case OFFERED -> {
                step.report(new Event.Released(Release.Cause.CANCELLED.because("the ringing stopped")));
                rest(now);
            }
            case TRAINING -> fail(Release.Cause.NO_ANSWER.because("no modem was heard"), now);
            case CARRIER_UP -> connect();
            case IDLE, ONLINE -> {}
        }
        return step.drain();
    }

    @Override
    public Step<Output, Event> open(String number, Duration now) {
        if (state == State.OFFERED) {
            command("CIC");
            enter(State.TRAINING, now.plus(TRAINING));
        } else {
            // A pause and a wait for dial tone are written as for a Hayes modem.
            toDial = Optional.of(number.replace(',', '<').replace('W', ':').replaceAll("[^0-9*#<:=&PT]", ""));
            if (state == State.IDLE) {
                rest(now);
            }
        }
        return step.drain();
    }

    @Override
    public Step<Output, Event> close(Duration now) {
        toDial = Optional.empty();
        if (state == State.OFFERED) {
            command("DIC");
            enter(State.WAKING, now.plus(RINGS_STOPPED));
        } else if (isCalling() || state == State.ONLINE) {
            hangUp(now);
        }
        return step.drain();
    }

    private void indication(String text, Duration now) {
        Matcher failure = FAILURE.matcher(text);
        if (text.equals("INC") && (state == State.IDLE || state == State.OFFERED)) {
            if (state == State.IDLE) {
                step.report(new Event.Offered(Caller.UNKNOWN));
            }
            enter(State.OFFERED, now.plus(RINGS_STOPPED));
        } else if (isCalling() && text.startsWith("CNX")) {
            connect();
        } else if (isCalling() && (failure.matches() || text.startsWith("INV"))) {
            String code = text.startsWith("INV") ? "" : Objects.requireNonNullElse(failure.group(1), "");
            fail(FAILURES.getOrDefault(code, Release.Cause.UNREACHABLE.because("the modem says " + text)), now);
        }
    }

    private boolean isCalling() {
        return state == State.TRAINING || state == State.CARRIER_UP;
    }

    private void rest(Duration now) {
        state = State.IDLE;
        toDial.ifPresent(number -> {
            command("CRN" + number);
            enter(State.TRAINING, now.plus(TRAINING));
        });
        toDial = Optional.empty();
    }

    private void connect() {
        state = State.ONLINE;
        step.stopTimer();
        step.report(new Event.Connected());
    }

    private void fail(Release why, Duration now) {
        step.report(new Event.Released(why));
        hangUp(now);
    }

    private void hangUp(Duration now) {
        line.setLength(0);
        step.send(new Output.TerminalReady(false));
        enter(State.HANGING_UP, now.plus(RESET));
    }

    private void enter(State next, Duration deadline) {
        state = next;
        step.wakeAt(deadline);
    }

    private void command(String text) {
        step.send(new Output.Write(
                Bytes.of((text + "\r\n").chars().map(commandFormat::word).toArray())));
    }
}
