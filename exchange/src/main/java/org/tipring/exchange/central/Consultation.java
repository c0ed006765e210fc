package org.tipring.exchange.central;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.central.CentralEvent;
import org.tipring.telemetry.plq.link.Ending;
import org.tipring.telemetry.plq.link.PlqSession;
import org.tipring.transport.DataCall;
import org.tipring.transport.Driver;
import org.tipring.transport.Release;

/**
 * Runs a session over a call, and stores what it reports. Nothing more is sent until that is on disk, so a station is
 * never told that something has arrived which a crash could still lose.
 */
final class Consultation implements DataCall.Listener {
    /** Ringing, and then the modems' training. */
    private static final Duration TIME_TO_ANSWER = Duration.ofSeconds(75);

    private final DataCall call;
    private final PlqSession<CentralEvent> session;
    private final Driver<Bytes, CentralEvent> driver;
    private final Function<CentralEvent, CompletableFuture<?>> keeper;
    private final CompletableFuture<Ending> ending = new CompletableFuture<>();
    private CompletableFuture<?> stored = CompletableFuture.completedFuture(true);
    private CompletableFuture<?> sent = stored;

    private Consultation(
            DataCall call, PlqSession<CentralEvent> session, Function<CentralEvent, CompletableFuture<?>> keeper) {
        this.call = call;
        this.session = session;
        this.keeper = keeper;
        // A step's output comes before its events, so it goes round the loop to let them begin to be stored.
        driver = new Driver<>(
                call, session, bytes -> call.execute(() -> whenStored(() -> call.send(bytes))), this::handle);
    }

    /** Places or answers the call. It completes when the call is over and all is stored, and fails if that could not be. */
    static CompletableFuture<Ending> hold(
            DataCall call, PlqSession<CentralEvent> session, Function<CentralEvent, CompletableFuture<?>> keeper) {
        Consultation consultation = new Consultation(call, session, keeper);
        CompletableFuture<Release> over = new CompletableFuture<>();
        call.loop().execute(() -> {
            call.onEnd(why -> {
                consultation.ending.complete(Ending.Cause.CUT.because(why.reason()));
                over.complete(why);
            });
            call.onAnswer(
                    call.schedule(TIME_TO_ANSWER, () -> call.hangUp(Release.Cause.NO_ANSWER.because("no answer")))
                            ::cancel);
            call.tap((outwards, bytes) -> {
                if (outwards) {
                    session.sending(call.now());
                }
            });
            call.connect(consultation);
        });
        return over.thenCompose(why -> consultation.stored).thenCompose(done -> consultation.ending);
    }

    @Override
    public void connected() {
        driver.apply(session::start);
    }

    @Override
    public void received(Bytes data) {
        driver.apply(now -> session.receive(data, now));
    }

    private void handle(CentralEvent event) {
        if (event instanceof CentralEvent.Ended ended) {
            Ending how = ended.ending();
            ending.complete(how);
            call.execute(() -> whenStored(() ->
                    call.finish((how.isDone() ? Release.Cause.NORMAL : Release.Cause.FAULT).because(how.reason()))));
        } else {
            // After one failure nothing later is stored, or the gap would not be fetched again.
            stored = stored.thenCompose(done -> keeper.apply(event));
        }
    }

    /** Keeps the order in which it is asked. */
    private void whenStored(Runnable then) {
        sent = CompletableFuture.allOf(sent, stored).thenRun(() -> call.execute(then));
        call.await(sent, done -> {}, failure -> call.hangUp(Release.Cause.FAULT.because("the database failed")));
    }
}
