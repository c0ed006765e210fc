package org.tipring.transport.xot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.tipring.core.Bytes;
import org.tipring.transport.DataCall;
import org.tipring.videotex.entity.Entity;
import org.tipring.videotex.entity.EntityReader;

/** Takes the sound out of what an application sends, and gives it a channel of its own. Failing that, it stays in line. */
final class SoundChannel {
    private final ApplicationCall call;
    private final Consumer<Bytes> main;
    private final EntityReader entities;

    /** While the terminal is being asked nothing more is taken, so this holds little. */
    private final List<Runnable> undecided = new ArrayList<>();

    private boolean asked;
    private boolean asking;
    private Optional<DataCall> slave = Optional.empty();

    SoundChannel(ApplicationCall call, Consumer<Bytes> main) {
        this.call = call;
        this.main = main;
        entities = new EntityReader(Entity.AUDIO, this::sound, other -> inTurn(() -> main.accept(other)));
    }

    void accept(Bytes data) {
        if (entities.isBetweenEntities() && !call.link().channel().farEndIsSyntaxBased()) {
            main.accept(data);
        } else {
            entities.accept(data);
        }
    }

    /** Fills up a photograph that was begun, or the terminal would take the next page for the rest of it. */
    void breakOff() {
        undecided.clear();
        main.accept(Bytes.copyOf(new byte[asking ? 0 : entities.owed()]));
    }

    private void sound(Entity entity) {
        if (!asked) {
            asked = true;
            asking = true;
            call.openChannel(this::decide);
        }
        inTurn(() -> slave.filter(channel -> !channel.isOver())
                .ifPresentOrElse(
                        channel -> channel.execute(() -> channel.send(entity.toBytes())),
                        () -> main.accept(entity.toBytes())));
    }

    private void decide(Optional<DataCall> channel) {
        slave = channel;
        asking = false;
        List<Runnable> due = List.copyOf(undecided);
        undecided.clear();
        due.forEach(Runnable::run);
    }

    private void inTurn(Runnable sending) {
        if (asking) {
            undecided.add(sending);
        } else {
            sending.run();
        }
    }
}
