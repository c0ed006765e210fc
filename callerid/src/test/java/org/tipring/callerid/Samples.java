package org.tipring.callerid;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.tipring.callerid.message.Dialect;
import org.tipring.callerid.message.Message;
import org.tipring.callerid.message.MessageType;
import org.tipring.callerid.message.Parameter;
import org.tipring.callerid.message.ParameterMessage;
import org.tipring.callerid.message.ParameterType;
import org.tipring.core.Bytes;
import org.tipring.modem.BurstCollector;
import org.tipring.modem.FskBand;
import org.tipring.modem.FskBurst;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Signal;
import org.tipring.modem.line.Receiver;
import org.tipring.modem.line.Transmitter;
import org.tipring.modem.simulation.LineModel;
import org.tipring.modem.simulation.SimulatedLine;

/** Messages and lines that the tests share. */
public final class Samples {
    /** SIN 227 A.6. */
    public static final Bytes BT_EXAMPLE = Bytes.fromHex("80 15 0108 3033313531303330 0209 303335312D33323130 0E");

    public static final Message CALL = call(
            Parameter.text(ParameterType.DATE_TIME, "03151030"),
            Parameter.text(ParameterType.CALLING_NUMBER, "01632960123"),
            Parameter.text(ParameterType.NAME, "RECEPTION"));

    private Samples() {}

    public static Message call(Parameter... parameters) {
        return ParameterMessage.of(MessageType.CALL_SETUP, Dialect.ETSI, List.of(parameters));
    }

    public record Heard(List<FskBurst> bursts, List<LineEvent.ToneEnded> tones) {}

    public static Heard hear(List<? extends Signal> signals, LineModel line, long seed) {
        List<Signal> padded = new ArrayList<>(signals);
        padded.add(0, new Signal.Silence(Duration.ofMillis(300)));
        padded.add(new Signal.Silence(Duration.ofMillis(300)));
        return hear(SimulatedLine.carry(line, seed, Transmitter.render(padded)));
    }

    public static Heard hear(List<? extends Signal> signals) {
        return hear(signals, LineModel.CLEAN.withNoiseDbm0(-65), 1);
    }

    public static Heard hear(float[] samples) {
        Heard heard = new Heard(new ArrayList<>(), new ArrayList<>());
        BurstCollector collector = new BurstCollector(FskBand.MAIN);
        Receiver receiver = new Receiver(event -> {
            collector.accept(event).ifPresent(heard.bursts()::add);
            if (event instanceof LineEvent.ToneEnded tone) {
                heard.tones().add(tone);
            }
        });
        receiver.accept(samples);
        receiver.finish();
        return heard;
    }
}
