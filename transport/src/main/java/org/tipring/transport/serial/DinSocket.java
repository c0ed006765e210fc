package org.tipring.transport.serial;

import java.time.Duration;
import java.util.List;
import org.tipring.core.Bytes;
import org.tipring.core.Step;
import org.tipring.modem.CharacterFormat;
import org.tipring.transport.Caller;
import org.tipring.transport.Release;

/**
 * A Minitel on its peripheral socket (peripheral interface V.2). It is asked for its speed until it answers, which is the
 * start of a call. After a call, the next key or switching it on again starts another.
 */
final class DinSocket implements Attachment {
    private static final List<Integer> SPEEDS = List.of(1200, 4800, 9600, 300);
    private static final Duration PATIENCE = Duration.ofMillis(700);
    /** Leave the two 80-column modes, in one of which it would not understand the rest; then ask for the speed. */
    private static final Bytes PROBE = withParity("\033[?{" + "\033:2~" + "\0339t");

    private static final String SPEED_STATUS = "\033:u";
    /** Off line its modem loops the keyboard back to the screen, which would double our echo. */
    private static final Bytes ECHO_OFF = withParity("\033;`ZQ");
    /** SEP 53: it has just been switched on, and has forgotten all that. */
    private static final String POWER_ON = "\023S";

    private enum State {
        PROBING,
        BUSY,
        RESTING
    }

    private final Step.Builder<Output, Event> step = new Step.Builder<>();
    private final List<Integer> speeds;
    private State state = State.PROBING;
    private String recent = "";
    private int tries;

    DinSocket(int baud) {
        speeds = baud == 0 ? SPEEDS : List.of(baud);
    }

    @Override
    public Step<Output, Event> start(Duration now) {
        probe(now);
        return step.drain();
    }

    @Override
    public Step<Output, Event> receive(Bytes words, Duration now) {
        String heard = recent
                + Bytes.of(words.stream().map(word -> word & 0x7F).toArray()).toLatin1();
        recent = heard.substring(Math.max(0, heard.length() - SPEED_STATUS.length()));
        int status = heard.indexOf(SPEED_STATUS);
        if (state == State.BUSY && heard.contains(POWER_ON)) {
            step.report(new Event.Released(Release.Cause.NORMAL.because("the Minitel was switched off and on")));
            probe(now);
        } else if (state == State.BUSY) {
            step.report(new Event.Data(words));
        } else if (state == State.RESTING) {
            probe(now);
        } else if (status >= 0 && heard.length() > status + SPEED_STATUS.length()) {
            state = State.BUSY;
            recent = "";
            tries = (tries - 1) % speeds.size();
            step.stopTimer();
            step.send(new Output.Write(ECHO_OFF));
            step.report(new Event.Offered(Caller.UNKNOWN));
        }
        return step.drain();
    }

    @Override
    public Step<Output, Event> wake(Duration now) {
        if (step.isDue(now)) {
            probe(now);
        }
        return step.drain();
    }

    @Override
    public Step<Output, Event> open(String number, Duration now) {
        step.report(new Event.Connected());
        return step.drain();
    }

    @Override
    public Step<Output, Event> close(Duration now) {
        state = state == State.BUSY ? State.RESTING : state;
        return step.drain();
    }

    private void probe(Duration now) {
        state = State.PROBING;
        recent = "";
        tries %= speeds.size();
        step.send(new Output.Speed(speeds.get(tries++)));
        step.send(new Output.Write(PROBE));
        step.wakeAt(now.plus(PATIENCE));
    }

    private static Bytes withParity(String codes) {
        return Bytes.of(codes.chars().map(CharacterFormat.SEVEN_E_1::word).toArray());
    }
}
