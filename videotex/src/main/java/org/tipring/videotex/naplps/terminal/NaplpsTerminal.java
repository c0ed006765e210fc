package org.tipring.videotex.naplps.terminal;

import java.text.Normalizer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tipring.core.ByteQueue;
import org.tipring.core.Bytes;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.videotex.Controls;
import org.tipring.videotex.naplps.Decoder;
import org.tipring.videotex.naplps.Profile;
import org.tipring.videotex.naplps.UnprotectedField;
import org.tipring.videotex.naplps.code.CodeExtension;
import org.tipring.videotex.naplps.code.Coder;
import org.tipring.videotex.naplps.code.Control;
import org.tipring.videotex.naplps.draw.Box;
import org.tipring.videotex.naplps.draw.Drawing;
import org.tipring.videotex.naplps.draw.Point;
import org.tipring.videotex.naplps.draw.Raster;

/**
 * Shows what a host sends, in its own time: it obeys WAIT, and holds the host back with XOFF meanwhile. While the page has
 * unprotected fields, typing edits them, and nothing is sent until {@link ServiceKey#SEND}.
 */
public final class NaplpsTerminal implements Protocol<Bytes, Bytes, NaplpsTerminal.Event> {
    /** XOFF is sent when this much is waiting, and XON when none is. */
    static final int HIGH_WATER = 4096;

    private static final int MAX_HELD = 1 << 19;
    private static final int MAX_QUEUED = 100_000;

    /** How often a page is allowed its full measure of work again. */
    private static final Duration ALLOWANCE_PERIOD = Duration.ofSeconds(5);

    /** What the terminal tells its user. */
    public enum Event {
        BELL,
        /** The back end may {@linkplain Raster#renewAllowance renew its allowance} too. */
        ALLOWANCE_RENEWED
    }

    private final Step.Builder<Bytes, Event> step = new Step.Builder<>();
    private final Consumer<Drawing> display;
    private final ByteQueue held = new ByteQueue(MAX_HELD);

    /** What follows a wait within one macro. */
    private final Deque<Drawing> queued = new ArrayDeque<>();

    private final Decoder decoder;
    private Duration renewedAt = Duration.ZERO;
    private boolean waiting;
    private boolean hurrying;
    private boolean stopped;

    /** The origin of the field that is being typed in. */
    private @Nullable Point selected;

    public NaplpsTerminal(Profile profile, Consumer<Drawing> display) {
        this.display = display;
        decoder = new Decoder(profile, this::queue);
    }

    @Override
    public Step<Bytes, Event> start(Duration now) {
        return wake(now);
    }

    /** CAN acts at once, ahead of what is waiting (6.1.6.3): all before it is drawn with no more pauses. */
    @Override
    public Step<Bytes, Event> receive(Bytes octets, Duration now) {
        for (int index = 0; index < octets.length(); index++) {
            if (octets.get(index) == Controls.CAN || held.length() == MAX_HELD) {
                hurry(now);
            }
            held.offer(octets.slice(index, index + 1));
        }
        return wake(now);
    }

    @Override
    public Step<Bytes, Event> wake(Duration now) {
        if (now.minus(renewedAt).compareTo(ALLOWANCE_PERIOD) >= 0) {
            renewedAt = now;
            decoder.renewAllowance();
            step.report(Event.ALLOWANCE_RENEWED);
        }
        if (step.isDue(now)) {
            waiting = false;
            step.stopTimer();
        }
        play(now);
        send(decoder.takeTransmitted());
        if (stopped ? held.isEmpty() : held.length() >= HIGH_WATER) {
            stopped = !stopped;
            send((stopped ? Control.DC3 : Control.DC1).sevenBit());
        }
        return step.drain();
    }

    /** Types into the selected field, or to the host if there is none. A backspace takes back a character. */
    public Step<Bytes, Event> type(String text, Duration now) {
        for (char letter : Normalizer.normalize(text, Normalizer.Form.NFC).toCharArray()) {
            Optional<UnprotectedField> field = field();
            String value = field.map(UnprotectedField::text).orElse("");
            if (field.isEmpty()) {
                send(
                        letter < Controls.SPACE
                                ? Bytes.of(letter)
                                : new Coder(CodeExtension.DEFAULT, false)
                                        .text("" + letter)
                                        .toBytes());
            } else if (letter == Controls.BS) {
                decoder.edit(field.get().withText(value.substring(0, Math.max(0, value.length() - 1))));
            } else if (letter >= Controls.SPACE && value.length() < field.get().capacity()) {
                decoder.edit(field.get().withText(value + letter));
            }
        }
        return wake(now);
    }

    /** Among fields, NEXT and BACK move from one to another, CANCEL empties one, and SEND sends them all. */
    public Step<Bytes, Event> press(ServiceKey key, Duration now) {
        List<UnprotectedField> fields = decoder.fields();
        int index = field().map(fields::indexOf).orElse(-1);
        if (index >= 0 && key == ServiceKey.SEND) {
            send(FieldReply.write(fields, cursor().map(Box::origin).orElse(Point.ZERO)));
        } else if (index >= 0 && key == ServiceKey.CANCEL) {
            decoder.edit(fields.get(index).withText(""));
        } else if (fields.size() > 1 && (key == ServiceKey.NEXT || (key == ServiceKey.BACK && index > 0))) {
            selected = fields.get((index + (key == ServiceKey.NEXT ? 1 : -1)) % fields.size())
                    .origin();
        } else if (!decoder.callMacro(key.macro())) {
            // A bare CR ends a line for every host, where the Alextel's sequence would not.
            send(key == ServiceKey.SEND ? Bytes.of(Controls.CR) : key.sequence());
        }
        return wake(now);
    }

    /** Returns the character field at which a cursor shows, if one does. */
    public Optional<Box> cursor() {
        return field().map(field -> field.cell(Math.max(0, Math.min(field.text().length(), field.capacity() - 1))))
                .or(() -> Optional.of(decoder.cursorField())
                        .filter(unused -> decoder.cursorMode() != Decoder.CursorMode.OFF));
    }

    /** Returns the cursor as it looks in one phase of flashing (Figure 18), as boxes in which to invert the screen. */
    public List<Box> cursorShape(boolean lit) {
        if (cursor().isEmpty() || !(lit || decoder.cursorMode() == Decoder.CursorMode.STEADY)) {
            return List.of();
        }
        Box cell = cursor().get();
        double line = 1.0 / Point.UNITS;
        return switch (decoder.textStyle().cursor()) {
            case UNDERSCORE -> List.of(Box.of(cell.origin(), new Point(cell.width(), line)));
            case BLOCK, CUSTOM -> List.of(cell);
            case CROSS_HAIR ->
                List.of(
                        Box.of(cell.origin().plus(0, cell.height() / 2), new Point(cell.width(), line)),
                        Box.of(cell.origin().plus(cell.width() / 2, 0), new Point(line, cell.height())));
        };
    }

    private Optional<UnprotectedField> field() {
        List<UnprotectedField> fields = decoder.fields();
        return fields.stream()
                .filter(field -> field.origin().equals(selected))
                .findFirst()
                .or(() -> fields.stream().findFirst());
    }

    private void queue(Drawing drawing) {
        queued.add(drawing);
        if (queued.size() > MAX_QUEUED) {
            show(queued.remove());
        }
    }

    private void hurry(Duration now) {
        waiting = false;
        step.stopTimer();
        hurrying = true;
        play(now);
        hurrying = false;
    }

    private void play(Duration now) {
        while (!waiting && !(queued.isEmpty() && held.isEmpty())) {
            Drawing next = queued.poll();
            if (next == null) {
                decoder.write(held.take(1));
            } else if (next instanceof Drawing.Wait pause && !hurrying) {
                waiting = true;
                step.wakeAt(now.plus(pause.time()));
            } else {
                show(next);
            }
        }
    }

    private void show(Drawing drawing) {
        if (drawing instanceof Drawing.Bell) {
            step.report(Event.BELL);
        } else if (drawing instanceof Drawing.Clear) {
            selected = null;
        }
        display.accept(drawing);
    }

    private void send(Bytes codes) {
        if (!codes.isEmpty()) {
            step.send(codes);
        }
    }
}
