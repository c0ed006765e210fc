package org.tipring.analyser;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Place;
import org.tipring.analyser.event.Source;
import org.tipring.analyser.line.Conversation;
import org.tipring.analyser.line.Dissector;
import org.tipring.analyser.line.Dump;
import org.tipring.core.Bytes;
import org.tipring.formats.Input;
import org.tipring.formats.UnreadableException;
import org.tipring.formats.audio.AudioFiles;
import org.tipring.formats.audio.AudioInfo;
import org.tipring.formats.audio.AudioListener;
import org.tipring.formats.capture.Captures;
import org.tipring.formats.text.HexText;
import org.tipring.modem.SampleSink;
import org.tipring.modem.Sampling;
import org.tipring.modem.codec.Resampler;

/** Finds what is in one input. */
public final class Analyser {
    /** Dumps and pages are read whole. Recordings and captures are streamed, and have no limit. */
    private static final int MAX_DUMP = 8 << 20;

    private final Settings settings;
    private final Report report;

    public Analyser(Settings settings, Report report) {
        this.settings = settings;
        this.report = report;
    }

    /** Returns the kinds of data that it can be told to expect. */
    public static List<String> kinds() {
        return Dissectors.kinds();
    }

    /**
     * Reads a recording, a capture, a dump or hex text.
     *
     * @throws UnreadableException if it is none of them
     */
    public void analyse(Input input) throws IOException {
        if (input.peek(1).isEmpty()) {
            throw new UnreadableException("it is empty");
        }
        if (settings.raw().isPresent()) {
            AudioFiles.read(input, settings.raw().get(), new Recording());
        } else if (Captures.isCapture(input)) {
            Captures.read(input, new Calls(this::conversation, Dissectors.create(settings, report), report));
        } else if (AudioFiles.isAudio(input)) {
            AudioFiles.read(input, new Recording());
        } else {
            dissect(Dump.ofFile(
                    input.readAll(MAX_DUMP), input.extension(), settings.kind().isPresent()));
        }
    }

    /** Reads hex as a person pasted it. */
    public void analyseHex(String text) throws UnreadableException {
        HexText hex = HexText.parse(text);
        if (hex.blocks().isEmpty()) {
            throw new UnreadableException(
                    hex.problems().isEmpty()
                            ? "it is empty"
                            : hex.problems().get(0).toString());
        }
        dissect(Dump.ofHex(text, hex, settings.kind().isPresent()));
    }

    private void dissect(Dump dump) throws UnreadableException {
        if (dump.text().filter(String::isBlank).isPresent()) {
            throw new UnreadableException("it holds only blank space");
        }
        for (Dissector dissector : Dissectors.create(settings, report)) {
            if (dissector.read(dump, report::warn)) {
                return;
            }
        }
        String sought = settings.kind().map(kind -> "no " + kind + " message").orElse("no message of a known protocol");
        if (dump.isHex()) {
            dump.warnOfProblems(line -> false, report::warn);
            report.warn("its " + dump.bytes().length() + " bytes hold " + sought);
        } else if (dump.text().isPresent()) {
            HexText hex = HexText.parse(dump.text().get());
            String why = hex.problems().stream()
                    .findFirst()
                    .map(problem -> ", and is not hex (" + problem + ")")
                    .orElse("");
            throw new UnreadableException("it is text that holds " + sought + why);
        } else if (settings.kind().isPresent()) {
            report.warn("its " + dump.bytes().length() + " bytes hold " + sought);
        } else {
            Bytes head = dump.bytes().slice(0, Math.min(8, dump.bytes().length()));
            throw new UnreadableException("it is no known kind of recording, capture or message (it begins " + head
                    + "); audio with no header needs its format given");
        }
    }

    private Conversation conversation() {
        return new Conversation(Dissectors.create(settings, report), report::event);
    }

    /** The channels of an audio file are the sides of one conversation. */
    private final class Recording implements AudioListener {
        @Override
        public List<SampleSink> open(AudioInfo info) {
            report.event(new Event(new Place.Whole(), new Source.Recording(info)));
            Conversation conversation = conversation();
            return IntStream.rangeClosed(1, info.channels())
                    .mapToObj(number -> Resampler.between(
                            info.rate(), Sampling.RATE, report.listen(number, 0, conversation.join(number))))
                    .toList();
        }

        @Override
        public void warn(String problem) {
            report.warn(problem);
        }
    }
}
