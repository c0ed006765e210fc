package org.tipring.callerid.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tipring.callerid.Samples;
import org.tipring.callerid.message.Dialect;
import org.tipring.callerid.message.Message;
import org.tipring.callerid.message.Parameter;
import org.tipring.callerid.message.ParameterType;
import org.tipring.callerid.profile.Alerting;
import org.tipring.callerid.profile.Profile;
import org.tipring.core.Bytes;
import org.tipring.modem.BurstFormat;
import org.tipring.modem.FskBurst;
import org.tipring.modem.simulation.LineModel;

class FrameReaderTest {
    private static final BurstFormat FORMAT = Profile.ETSI.burstFormat(Alerting.DURING_RINGING);

    @Test
    void findsFramesAmongWhatAUartDelivers() {
        Bytes lead = Bytes.fromHex("00 00" + "55".repeat(20) + "D5");
        Bytes dump = lead.concat(Samples.BT_EXAMPLE)
                .concat(Bytes.of(0, 1))
                .concat(lead)
                .concat(Samples.CALL.encode());
        assertThat(FrameReader.read(dump, Dialect.ETSI))
                .allMatch(HeardFrame.Good.class::isInstance)
                .extracting(HeardFrame::bytes)
                .containsExactly(Samples.BT_EXAMPLE, Samples.CALL.encode());
    }

    @Test
    void aWrongChecksumOrACutIsDamageAndNeverACall() {
        Bytes whole = Samples.CALL.encode();
        for (Bytes frame :
                List.of(whole.slice(0, 20), whole.slice(0, whole.length() - 1).concat(Bytes.of(1)))) {
            FskBurst burst =
                    Samples.hear(List.of(FORMAT.signal(frame))).bursts().get(0);
            assertThat(FrameReader.read(burst)).singleElement().isInstanceOf(HeardFrame.Damaged.class);
        }
    }

    @Test
    void aRuleBreakingMessageIsStillShownWhenClearlyHeard() {
        Message odd = Samples.call(
                Parameter.text(ParameterType.CALLING_NUMBER, "012345678"),
                Parameter.text(ParameterType.NUMBER_ABSENCE, "not a reason code"));
        FskBurst burst =
                Samples.hear(List.of(FORMAT.signal(odd.encode()))).bursts().get(0);
        assertThat(FrameReader.read(burst)).singleElement().isInstanceOf(HeardFrame.Good.class);
    }

    @Test
    void randomBytesHoldNoCallerId() {
        byte[] noise = new byte[300_000];
        new Random(2).nextBytes(noise);
        assertThat(FrameReader.read(Bytes.copyOf(noise), Dialect.ETSI)).isEmpty();
    }

    @Test
    void readsNineInTenAtThreeDecibelsAndNoneWronglyBelowThat() {
        assertThat(goodFrames(3)).hasSizeGreaterThanOrEqualTo(54).containsOnly(Samples.CALL.encode());
        assertThat(goodFrames(-0.5)).isNotEmpty().containsOnly(Samples.CALL.encode());
    }

    private static List<Bytes> goodFrames(double snrDb) {
        LineModel line = LineModel.CLEAN.withNoiseDbm0(FORMAT.levelDbm0() - snrDb);
        return IntStream.range(0, 60)
                .mapToObj(seed -> Samples.hear(List.of(FORMAT.signal(Samples.CALL.encode())), line, seed))
                .flatMap(heard -> heard.bursts().stream())
                .flatMap(burst -> FrameReader.read(burst).stream())
                .filter(HeardFrame.Good.class::isInstance)
                .map(HeardFrame::bytes)
                .toList();
    }
}
