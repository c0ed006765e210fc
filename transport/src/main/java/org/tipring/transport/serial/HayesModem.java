package org.tipring.transport.serial;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tipring.callerid.hayes.ModemReport;
import org.tipring.core.Bytes;
import org.tipring.core.Step;
import org.tipring.transport.Caller;
import org.tipring.transport.Release;

/** Drives a modem by AT commands (V.250), with the caller ID reports of V.253. */
final class HayesModem implements Attachment {
    /** Rockwell's modems know only the second way to ask for caller ID, and others only the first. */
    private static final List<String> RESET = List.of("ATZ", "ATE0V1S0=0", "AT+VCID=1", "AT#CID=1");

    private static final Duration COMMAND_TIME = Duration.ofSeconds(3);
    private static final Duration RETRY = Duration.ofSeconds(15);
    /** Longer than the pause in any cadence. */
    private static final Duration RINGS_STOPPED = Duration.ofSeconds(8);
    /** The lines of a caller ID come together. */
    private static final Duration REPORT_TIME = Duration.ofMillis(400);

    private static final Duration TRAINING = Duration.ofSeconds(90);
    /** The silence on each side of +++. */
    private static final Duration GUARD = Duration.ofMillis(1200);

    private static final String NO_CARRIER = "\r\nNO CARRIER\r\n";
    private static final int LONGEST_REPORT = 2048;

    private enum State {
        SETTING_UP,
        BROKEN,
        IDLE,
        ALERTING,
        OFFERED,
        /** The call has been dealt with, but the line still rings. */
        IGNORING,
        TRAINING,
        ONLINE,
        BEFORE_ESCAPE,
        AFTER_ESCAPE
    }

    private final Step.Builder<Output, Event> step = new Step.Builder<>();
    private final Deque<String> commands = new ArrayDeque<>();
    private final StringBuilder line = new StringBuilder();
    private final StringBuilder report = new StringBuilder();
    private final List<String> setup;
    private State state = State.SETTING_UP;
    private Optional<String> toDial = Optional.empty();
    private int rings;

    HayesModem(List<String> setup) {
        this.setup = setup;
    }

    @Override
    public Step<Output, Event> start(Duration now) {
        reset(List.of(), now);
        return step.drain();
    }

    @Override
    public Step<Output, Event> receive(Bytes words, Duration now) {
        int dataFrom = state == State.ONLINE ? 0 : words.length();
        for (int index = 0; index < words.length(); index++) {
            line.append((char) (state == State.ONLINE ? words.get(index) & 0x7F : words.get(index)));
            if (state == State.ONLINE && line.toString().endsWith(NO_CARRIER)) {
                step.report(new Event.Data(words.slice(dataFrom, Math.max(dataFrom, index + 1 - NO_CARRIER.length()))));
                step.report(new Event.Released(Release.BY_FAR_END));
                reset(List.of(), now);
            } else if (state != State.ONLINE && words.get(index) == '\n') {
                String whole = line.toString().strip();
                line.setLength(0);
                result(whole, now);
                dataFrom = index + 1;
            }
            line.delete(0, Math.max(0, line.length() - (state == State.ONLINE ? NO_CARRIER.length() : LONGEST_REPORT)));
        }
        if (state == State.ONLINE) {
            step.report(new Event.Data(words.slice(dataFrom, words.length())));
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
            case SETTING_UP -> {
                step.report(new Event.Trouble("the modem does not answer " + commands.getFirst()));
                toDial.ifPresent(number -> release(Release.Cause.UNREACHABLE, "the modem does not answer"));
                enter(State.BROKEN, now.plus(RETRY));
            }
            case BROKEN -> reset(List.of(), now);
            case ALERTING -> offer(now);
            case OFFERED -> {
                release(Release.Cause.CANCELLED, "the ringing stopped");
                state = State.IDLE;
            }
            case IGNORING -> state = State.IDLE;
            case TRAINING -> {
                release(Release.Cause.NO_ANSWER, "no modem was heard");
                enter(State.BEFORE_ESCAPE, now);
            }
            case BEFORE_ESCAPE -> {
                write("+++");
                enter(State.AFTER_ESCAPE, now.plus(GUARD));
            }
            case AFTER_ESCAPE -> reset(List.of("ATH"), now);
            case IDLE, ONLINE -> {}
        }
        return step.drain();
    }

    @Override
    public Step<Output, Event> open(String number, Duration now) {
        if (state == State.OFFERED) {
            write("ATA\r");
            enter(State.TRAINING, now.plus(TRAINING));
        } else {
            toDial = Optional.of(number.replaceAll("[^0-9*#,+A-DW]", ""));
            dialIfIdle(now);
        }
        return step.drain();
    }

    @Override
    public Step<Output, Event> close(Duration now) {
        toDial = Optional.empty();
        if (state == State.OFFERED) {
            state = State.IGNORING;
        } else if (state == State.ONLINE || state == State.TRAINING) {
            enter(State.BEFORE_ESCAPE, now.plus(GUARD));
        }
        return step.drain();
    }

    private void result(String text, Duration now) {
        if (text.isEmpty()) {
            return;
        }
        switch (state) {
            case SETTING_UP -> commandDone(text, now);
            case IDLE, ALERTING -> alert(text, now);
            case OFFERED, IGNORING -> step.wakeAt(now.plus(RINGS_STOPPED));
            case TRAINING -> trained(text, now);
            case BROKEN, ONLINE, BEFORE_ESCAPE, AFTER_ESCAPE -> {}
        }
    }

    private void commandDone(String text, Duration now) {
        if (!text.equals("OK") && !text.equals("ERROR")) {
            return;
        }
        String command = commands.removeFirst();
        if (text.equals("ERROR") && setup.contains(command)) {
            step.report(new Event.Trouble("the modem refuses " + command));
        }
        nextCommand(now);
    }

    /** Caller ID comes before the first ring or after it, so by the second it is not coming. */
    private void alert(String text, Duration now) {
        if (state == State.IDLE) {
            rings = 0;
            report.setLength(0);
        }
        if (text.equals("RING") && (++rings == 2 || caller().isPresent())) {
            offer(now);
        } else if (text.equals("RING")) {
            enter(State.ALERTING, now.plus(RINGS_STOPPED));
        } else if (report.length() < LONGEST_REPORT) {
            report.append(text).append('\n');
            if (caller().isPresent()) {
                enter(State.ALERTING, now.plus(REPORT_TIME));
            }
        }
    }

    private Optional<Caller> caller() {
        return ModemReport.parse(report.toString()).stream().findFirst().map(call -> Caller.of(call.summary()));
    }

    private void offer(Duration now) {
        enter(State.OFFERED, now.plus(RINGS_STOPPED));
        step.report(new Event.Offered(caller().orElse(Caller.UNKNOWN)));
    }

    private void trained(String text, Duration now) {
        if (text.startsWith("CONNECT")) {
            state = State.ONLINE;
            step.stopTimer();
            step.report(new Event.Connected());
        } else if (text.matches("BUSY|ERROR|NO (CARRIER|ANSWER|DIAL ?TONE)")) {
            release(
                    text.equals("BUSY")
                            ? Release.Cause.BUSY
                            : text.matches("NO (CARRIER|ANSWER)") ? Release.Cause.NO_ANSWER : Release.Cause.UNREACHABLE,
                    "the modem says " + text);
            reset(List.of(), now);
        }
    }

    private void release(Release.Cause cause, String reason) {
        toDial = Optional.empty();
        step.report(new Event.Released(cause.because(reason)));
    }

    private void reset(List<String> first, Duration now) {
        line.setLength(0);
        commands.clear();
        Stream.of(first, RESET, setup).forEach(commands::addAll);
        nextCommand(now);
    }

    private void nextCommand(Duration now) {
        if (commands.isEmpty()) {
            state = State.IDLE;
            step.stopTimer();
            dialIfIdle(now);
        } else {
            write(commands.getFirst() + "\r");
            enter(State.SETTING_UP, now.plus(COMMAND_TIME));
        }
    }

    private void dialIfIdle(Duration now) {
        if (state == State.IDLE && toDial.isPresent()) {
            write("ATDT" + toDial.get() + "\r");
            toDial = Optional.empty();
            enter(State.TRAINING, now.plus(TRAINING));
        }
    }

    private void enter(State next, Duration deadline) {
        state = next;
        step.wakeAt(deadline);
    }

    private void write(String text) {
        step.send(new Output.Write(Bytes.ofLatin1(text)));
    }
}
