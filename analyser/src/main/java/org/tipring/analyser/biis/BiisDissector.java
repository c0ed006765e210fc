package org.tipring.analyser.biis;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.tipring.analyser.event.Damaged;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Finding;
import org.tipring.analyser.event.Place;
import org.tipring.analyser.line.Codewords;
import org.tipring.analyser.line.Dissector;
import org.tipring.analyser.line.Dump;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.modem.Sampling;
import org.tipring.telemetry.biis.air.Block;
import org.tipring.telemetry.biis.air.RadioEvent;
import org.tipring.telemetry.biis.air.Reception;
import org.tipring.telemetry.biis.code.Codeword;
import org.tipring.telemetry.biis.code.Decoded;
import org.tipring.telemetry.biis.code.Packing;

/** Reports each codeword, and each BIIS message. Told the kind {@code ffsk} or {@code biis}, it reports only the one. */
public final class BiisDissector implements Dissector {
    public static final String CODEWORDS = "ffsk";
    public static final String MESSAGES = "biis";

    /** French MPT 1327 has the sync word of BIIS. Once its control channel is heard, lone words are its own for this long. */
    private static final long TRUNKED_FOR = Sampling.samples(Duration.ofSeconds(2));

    private final boolean showsCodewords;
    private final boolean showsMessages;
    private final Consumer<Event> events;
    private final Map<Integer, Long> trunkedUntil = new HashMap<>();

    public BiisDissector(Optional<String> kind, Consumer<Event> events) {
        showsCodewords = !kind.equals(Optional.of(MESSAGES));
        showsMessages = !kind.equals(Optional.of(CODEWORDS));
        this.events = events;
    }

    @Override
    public boolean hearsCodewords() {
        return true;
    }

    @Override
    public void hear(Codewords codewords) {
        Reception reception = codewords.reception();
        if (reception.chained()) {
            trunkedUntil.put(codewords.channel(), reception.end() + TRUNKED_FOR);
        }
        boolean trunked = reception.start() < trunkedUntil.getOrDefault(codewords.channel(), 0L);
        reportCodewords(reception, block -> new Place.Audio(codewords.channel(), block.start(), block.end()));
        reportMessage(reception, codewords.place(), reception.mayBeBiis() && !trunked);
    }

    @Override
    public boolean read(Dump dump, Consumer<String> warnings) {
        Bytes bytes = dump.bytes();
        IntFunction<Place> places = dump.places();
        WrittenBlocks written = new WrittenBlocks(
                bytes, offset -> dump.isHex() && !places.apply(offset).equals(places.apply(offset - 1)));
        Optional<WrittenBlocks.Span> next = written.next();
        boolean isText = !dump.isHex() && dump.text().isPresent();
        if (isText || next.isEmpty() || !(dump.told() || isEvident(next.get()))) {
            return false;
        }
        dump.warnOfProblems(line -> false, warnings);
        int end = 0;
        for (; next.isPresent(); next = written.next()) {
            Reception reception = next.get().reception();
            Place place = places.apply(next.get().from());
            reportCodewords(reception, block -> place);
            reportMessage(reception, place, reception.mayBeBiis());
            end = next.get().to();
        }
        if (end < bytes.length()) {
            Damaged rest = new Damaged("BIIS", bytes.slice(end, bytes.length()), "it is shorter than a codeword");
            events.accept(new Event(places.apply(end), rest));
        }
        return true;
    }

    /** One run of bytes in a thousand can be corrected into a codeword, so that alone is no evidence. */
    private static boolean isEvident(WrittenBlocks.Span span) {
        List<Block> blocks = span.reception().blocks();
        boolean hasSync = span.to() - span.from()
                > blocks.size() * span.reception().coding().bitsPerBlock() / 8;
        return blocks.get(0)
                .decoded()
                .filter(first -> hasSync || first.corrected() == 0)
                .isPresent();
    }

    private void reportCodewords(Reception reception, Function<Block, Place> places) {
        for (int index = 0; showsCodewords && index < reception.blocks().size(); index++) {
            Block block = reception.blocks().get(index);
            if (block.isGood()) {
                events.accept(new Event(places.apply(block), new CodewordFinding(reception.sync(), index, block)));
            }
        }
    }

    private void reportMessage(Reception reception, Place place, boolean isBiis) {
        if (isBiis && showsMessages) {
            events.accept(new Event(place, explain(reception)));
        } else if (showsCodewords) {
            reception.blocks().stream()
                    .filter(block -> !block.isGood())
                    .map(block -> new Damaged(
                            "FFSK",
                            Packing.bytes(Packing.bits(block.bits(), Codeword.BITS)),
                            "its redundancy is wrong"))
                    .forEach(damaged -> events.accept(new Event(place, damaged)));
        }
    }

    private static Finding explain(Reception reception) {
        try {
            RadioEvent.Heard heard = reception.message();
            if (!heard.damaged().isEmpty()) {
                String blocks = heard.damaged().stream()
                        .sorted()
                        .map(index -> Integer.toString(index + (heard.message().external() ? 3 : 2)))
                        .collect(Collectors.joining(", "));
                String reason = BiisFinding.headline(heard.message()) + ", without block"
                        + (heard.damaged().size() > 1 ? "s " : " ") + blocks;
                return new Damaged("BIIS", reception.toBytes(), reason);
            }
            int corrected = reception.blocks().stream()
                    .flatMap(block -> block.decoded().stream())
                    .mapToInt(Decoded::corrected)
                    .sum();
            return new BiisFinding(heard.message(), reception.coding(), corrected);
        } catch (MalformedException malformed) {
            return new Damaged("BIIS", reception.toBytes(), malformed.getMessage());
        }
    }
}
