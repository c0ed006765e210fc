package org.tipring.analyser;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.tipring.analyser.biis.BiisDissector;
import org.tipring.analyser.callerid.CallerIdDissector;
import org.tipring.analyser.callerid.CheckDissector;
import org.tipring.analyser.gateway.SgipDissector;
import org.tipring.analyser.gateway.SmgpDissector;
import org.tipring.analyser.line.Dissector;
import org.tipring.analyser.naplps.NaplpsDissector;
import org.tipring.analyser.plq.PlqDissector;
import org.tipring.analyser.sbv.XotDissector;
import org.tipring.analyser.smpp.SmppDissector;
import org.tipring.analyser.sms.SmsDissector;
import org.tipring.analyser.sms.TpduDissector;
import org.tipring.analyser.sound.SoundDissector;
import org.tipring.analyser.videotex.VideotexDissector;
import org.tipring.gateway.smgp.Dialect;
import org.tipring.videotex.Service;

/** The protocols, in the order in which they are offered what was heard: those with the strongest checks first. */
final class Dissectors {
    private record Entry(List<String> kinds, BiFunction<Settings, Report, Dissector> factory) {
        Entry(String kind, BiFunction<Settings, Report, Dissector> factory) {
            this(List.of(kind), factory);
        }
    }

    private static final List<Entry> ALL = List.of(
            new Entry(
                    List.of("plq", PlqDissector.BARE),
                    (settings, report) -> new PlqDissector(settings.kind(), report::event)),
            new Entry("sgip", (settings, report) -> new SgipDissector(report::event)),
            new Entry(
                    List.of("smgp", "smgp-3", "smgp-1.38", "smgp-one-fee"),
                    (settings, report) -> new SmgpDissector(
                            settings.kind()
                                    .filter(kind -> kind.startsWith("smgp-"))
                                    .map(kind -> Dialect.parse(kind.substring("smgp-".length()))),
                            report::event)),
            new Entry("xot", (settings, report) -> new XotDissector(report::event)),
            new Entry(
                    List.of("sound", SoundDissector.LOW_FIRST),
                    (settings, report) -> new SoundDissector(settings.kind(), report::event)),
            new Entry("smpp", (settings, report) -> new SmppDissector(report::event)),
            new Entry(
                    List.of("naplps", NaplpsDissector.PAGES),
                    (settings, report) -> new NaplpsDissector(settings.kind(), report::event)),
            new Entry(
                    List.of("minitel", "prestel"),
                    (settings, report) -> new VideotexDissector(
                            settings.kind().map(kind -> Service.valueOf(kind.toUpperCase(Locale.ROOT))),
                            report::event)),
            new Entry("callerid", (settings, report) -> new CallerIdDissector(settings.profile(), report::event)),
            new Entry("sms", (settings, report) -> new SmsDissector(report::event)),
            new Entry(
                    List.of(BiisDissector.MESSAGES, BiisDissector.CODEWORDS),
                    (settings, report) -> new BiisDissector(settings.kind(), report::event)),
            new Entry("tpdu", (settings, report) -> new TpduDissector(report::event)));

    private Dissectors() {}

    static List<String> kinds() {
        return ALL.stream().flatMap(entry -> entry.kinds().stream()).sorted().toList();
    }

    /** Returns fresh dissectors for one conversation or one dump. */
    static List<Dissector> create(Settings settings, Report report) {
        List<Dissector> dissectors = new ArrayList<>();
        if (settings.check()) {
            dissectors.add(new CheckDissector(settings.profile().orElseThrow(), settings.gainDb(), report::event));
        }
        ALL.stream()
                .filter(entry -> settings.kind().map(entry.kinds()::contains).orElse(true))
                .forEach(entry -> dissectors.add(entry.factory().apply(settings, report)));
        return dissectors;
    }
}
