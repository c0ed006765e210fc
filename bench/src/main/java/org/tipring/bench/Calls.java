package org.tipring.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.tipring.callerid.message.Dialect;
import org.tipring.callerid.message.MessageType;
import org.tipring.callerid.message.Parameter;
import org.tipring.callerid.message.ParameterMessage;
import org.tipring.callerid.message.ParameterType;
import org.tipring.callerid.profile.Alerting;
import org.tipring.callerid.profile.Profile;
import org.tipring.callerid.reader.FrameReader;
import org.tipring.callerid.reader.HeardFrame;
import org.tipring.core.Bytes;
import org.tipring.modem.BurstCollector;
import org.tipring.modem.BurstFormat;
import org.tipring.modem.FskBand;
import org.tipring.modem.Signal;
import org.tipring.modem.line.Receiver;
import org.tipring.modem.line.Transmitter;
import org.tipring.modem.simulation.LineModel;
import org.tipring.modem.simulation.SimulatedLine;

/** Seeded test calls, and Tipring's reading of them. */
final class Calls {
    static final BurstFormat FORMAT = Profile.ETSI.burstFormat(Alerting.DURING_RINGING);

    private Calls() {}

    static Bytes randomFrame(Random random) {
        String time = String.format(
                Locale.ROOT,
                "%02d%02d%02d%02d",
                1 + random.nextInt(12),
                1 + random.nextInt(28),
                random.nextInt(24),
                random.nextInt(60));
        List<Parameter> parameters = List.of(
                Parameter.text(ParameterType.DATE_TIME, time),
                Parameter.text(ParameterType.CALLING_NUMBER, text(random, 7 + random.nextInt(6), '0', '9')),
                Parameter.text(ParameterType.NAME, text(random, 4 + random.nextInt(12), ' ', '~')));
        return ParameterMessage.of(MessageType.CALL_SETUP, Dialect.ETSI, parameters)
                .encode();
    }

    /** Returns a signal between silences, in white noise over 0 to 4 kHz. */
    static float[] inNoise(Signal.Fsk signal, Duration silence, double snrDb, long seed) {
        Signal pause = new Signal.Silence(silence);
        LineModel line = LineModel.CLEAN.withNoiseDbm0(signal.levelDbm0() - snrDb);
        return SimulatedLine.carry(line, seed, Transmitter.render(List.of(pause, signal, pause)));
    }

    /** Returns the frames that pass, with every detector on. */
    static List<Bytes> hear(float[] samples) {
        List<Bytes> frames = new ArrayList<>();
        BurstCollector bursts = new BurstCollector(FskBand.MAIN);
        Receiver receiver = new Receiver(event -> bursts.accept(event).stream()
                .flatMap(burst -> FrameReader.read(burst).stream())
                .filter(HeardFrame.Good.class::isInstance)
                .forEach(frame -> frames.add(frame.bytes())));
        receiver.accept(samples);
        receiver.finish();
        return frames;
    }

    private static String text(Random random, int length, char first, char last) {
        return Bytes.of(random.ints(length, first, last + 1).toArray()).toLatin1();
    }
}
