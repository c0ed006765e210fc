package org.tipring.cli.encode;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tipring.callerid.CallerId;
import org.tipring.callerid.aon.AonPacket;
import org.tipring.callerid.dtmf.DtmfCallerId;
import org.tipring.callerid.hayes.ModemReport;
import org.tipring.callerid.japan.JapanMessage;
import org.tipring.callerid.profile.Alerting;
import org.tipring.callerid.profile.Profile;
import org.tipring.callerid.sequence.Delivery;
import org.tipring.callerid.sequence.OffHookTerminal;
import org.tipring.callerid.sequence.Payloads;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.Status;
import org.tipring.core.Bytes;
import org.tipring.formats.audio.Sound;
import org.tipring.modem.BurstFormat;
import org.tipring.modem.Signal;
import org.tipring.modem.ToneCode;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a caller ID with the sequence that a network sends around it. */
@Command(
        description = "Write a caller ID, as a network sends it or out of tolerance.",
        footer = {
            "%nExamples:",
            "  tipring encode callerid --number 01632960123 --name Reception --profile bt -o call.wav",
            "  tipring encode callerid --no-number private --standard dtmf --variant denmark -o call.wav",
            "  tipring encode callerid --number 5550123 --profile bellcore --baud-error 2 --snr 12 -o bad.wav"
        })
final class EncodeCallerId implements Callable<Integer> {
    private final Console console;

    @CommandLine.Spec
    CommandLine.Model.@Nullable CommandSpec spec;

    @Mixin
    CallerIdOptions content = new CallerIdOptions();

    @Option(
            names = "--profile",
            paramLabel = "PROFILE",
            description = "etsi, bt, france, telenet or bellcore (etsi; bellcore for sdmf).")
    @Nullable
    Profile profile;

    @Option(
            names = "--alerting",
            paramLabel = "SEQUENCE",
            description =
                    "during-ringing, alert-tone, ring-pulse, line-reversal or off-hook (the profile's usual one).")
    @Nullable
    Alerting alerting;

    @Option(names = "--rings", paramLabel = "N", description = "Cycles of ringing after the data (1).")
    int rings = 1;

    @Option(names = "--data-only", description = "Leave out the ringing and the alert.")
    boolean dataOnly;

    @Option(names = "--ack", description = "Off-hook: include the terminal's acknowledgement.")
    boolean withAck;

    @Option(
            names = "--gap",
            paramLabel = "MS",
            description = "The silence just before the data, in place of the profile's.")
    @Nullable
    Double gapMillis;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    ToneOptions tones = new ToneOptions();

    @Mixin
    FskOptions fsk = new FskOptions();

    @Mixin
    LineOptions line = new LineOptions();

    EncodeCallerId(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        for (String option : content.unusable()) {
            if (Objects.requireNonNull(spec).commandLine().getParseResult().hasMatchedOption(option)) {
                throw new IllegalArgumentException(content.standard + " caller ID has no room for " + option);
            }
        }
        Profile network = profile != null
                ? profile
                : content.standard == CallerIdOptions.Standard.SDMF ? Profile.BELLCORE : Profile.ETSI;
        Alerting sequence = alerting != null ? alerting : network.alertings().get(0);
        CallerId callerId = content.build(network.coding().dialect());
        if (callerId instanceof ModemReport report) {
            console.save(output.destination(), Bytes.ofLatin1("RING\r\n" + report.toText()));
            return Status.DONE;
        }
        Optional<Bytes> frame = callerId.frame().map(fsk::spoil);
        BurstFormat format =
                fsk.adjust(callerId instanceof JapanMessage ? Payloads.JAPAN : network.burstFormat(sequence), tones);
        List<Signal> data = frame.isPresent() ? List.of(format.signal(frame.get())) : symbols(callerId);
        // AON is sent after the call is answered, so no ringing goes with it.
        List<Signal> signals =
                dataOnly || callerId instanceof AonPacket ? data : around(new Delivery(network, sequence, data, rings));
        double levelDbm0 = frame.isPresent() ? format.levelDbm0() : tones.level(Payloads.TONE_LEVEL_DBM0) + 3;
        output.write(
                console,
                frame.stream().toList(),
                () -> Sound.of(List.of(line.carry(output.padded(signals), levelDbm0))));
        return Status.DONE;
    }

    private List<Signal> symbols(CallerId callerId) {
        return callerId instanceof AonPacket packet
                ? tones.symbols(ToneCode.MF, packet.symbols())
                : tones.symbols(ToneCode.DTMF, ((DtmfCallerId) callerId).symbols());
    }

    private List<Signal> around(Delivery delivery) {
        List<Signal> lead = new ArrayList<>(delivery.lead());
        if (gapMillis != null) {
            lead.set(lead.size() - 1, new Signal.Silence(Ranges.millis("--gap", gapMillis)));
        }
        if (withAck) {
            if (delivery.alerting() != Alerting.OFF_HOOK) {
                throw new IllegalArgumentException("--ack needs --alerting off-hook");
            }
            lead.set(lead.size() - 2, OffHookTerminal.acknowledgement(delivery.profile()));
        }
        return Stream.of(lead.stream().map(tones::shifted).toList(), delivery.data(), delivery.ringing())
                .flatMap(List::stream)
                .toList();
    }
}
