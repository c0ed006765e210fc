package org.tipring.exchange;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.link.Ending;
import org.tipring.telemetry.plq.link.PlqSession;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.station.AlarmCall;
import org.tipring.telemetry.plq.station.DemoStation;
import org.tipring.telemetry.plq.station.Station;
import org.tipring.transport.DataCall;
import org.tipring.transport.Driver;
import org.tipring.transport.Framing;
import org.tipring.transport.Release;
import org.tipring.transport.access.Networks;
import org.tipring.transport.socket.Port;
import org.tipring.transport.socket.Remote;

/** The demonstration station behind a terminal server, whose line can be cut. */
public final class TestStation {
    /** The next call is cut when it has been sent so many bytes. */
    public final AtomicInteger cutAfter = new AtomicInteger(Integer.MAX_VALUE);

    private final Rig rig;
    private final Station station;

    public TestStation(Rig rig, String portName, LocalDateTime clock, Map<String, String> settings) throws IOException {
        this.rig = rig;
        Map<String, String> all = DemoStation.settings();
        all.putAll(settings);
        station = new Station(Parameters.factory().with(all), DemoStation.sensors(), clock.minusDays(3));
        station.advance(clock);
        rig.own(Port.tcp(
                rig.network(),
                new InetSocketAddress(InetAddress.getLoopbackAddress(), rig.port(portName)),
                Networks.LOOPBACK,
                call -> run(call, ask(own -> own.answer(DemoStation.LINK)), ending -> {})));
    }

    public synchronized <T> T ask(Function<Station, T> question) {
        return question.apply(station);
    }

    public synchronized void runFor(Duration time) {
        station.advance(station.now().plus(time));
    }

    /** Makes the alarm call that is due, to a port of the exchange. */
    public Ending deliver(AlarmCall alarm, String portName) throws Exception {
        CompletableFuture<Ending> ended = new CompletableFuture<>();
        DataCall call = Remote.parse("tcp://127.0.0.1:" + rig.port(portName))
                .call(rig.network().nextLoop(), Framing.RAW);
        call.execute(() -> run(call, ask(own -> own.call(alarm)), ended::complete));
        return Loopback.get(ended);
    }

    private void run(DataCall call, PlqSession<Ending> session, Consumer<Ending> then) {
        AtomicInteger left = new AtomicInteger(cutAfter.getAndSet(Integer.MAX_VALUE));
        Driver<Bytes, Ending> driver = new Driver<>(
                call,
                session,
                bytes -> {
                    call.send(bytes.slice(0, Math.max(0, Math.min(bytes.length(), left.get()))));
                    if (left.addAndGet(-bytes.length()) < 0) {
                        call.finish(Release.BY_FAR_END);
                    }
                },
                ending -> {
                    call.finish(Release.BY_FAR_END);
                    then.accept(ending);
                });
        call.onEnd(why ->
                ask(own -> session.cut(why.reason(), call.now())).events().forEach(then));
        call.connect(new DataCall.Listener() {
            @Override
            public void connected() {
                driver.apply(now -> ask(own -> session.start(now)));
            }

            @Override
            public void received(Bytes data) {
                driver.apply(now -> ask(own -> session.receive(data, now)));
            }
        });
    }
}
