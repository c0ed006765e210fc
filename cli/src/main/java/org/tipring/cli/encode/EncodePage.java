package org.tipring.cli.encode;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.PageInput;
import org.tipring.cli.console.Status;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.formats.audio.Sound;
import org.tipring.formats.page.Page;
import org.tipring.modem.Bits;
import org.tipring.modem.CharacterFormat;
import org.tipring.modem.FskMode;
import org.tipring.modem.Signal;
import org.tipring.videotex.Controls;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.Service;
import org.tipring.videotex.host.Passage;
import org.tipring.videotex.minitel.terminal.FunctionKey;
import org.tipring.videotex.naplps.code.SevenBit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes pages as a service sends them. */
@Command(
        description = "Write Minitel or Prestel pages as V.23 audio, with even parity.",
        footer = {
            "%nExamples:",
            "  tipring encode page menu.vdt -o menu.wav",
            "  tipring encode page menu.vdt news.vdt --answer --keys '1[Envoi]' -o call.wav"
        })
final class EncodePage implements Callable<Integer> {
    /** Half an hour. */
    private static final int MAX_BYTES = 216_000;

    private static final Duration LEAD = Duration.ofMillis(300);

    /** A Minitel connects on 1.7 s of mark, or at once on mark after the answer tone. */
    private static final Duration ANSWER = Duration.ofSeconds(3);

    private static final Duration AFTER_ANSWER = Duration.ofMillis(75);
    private static final Pattern KEY = Pattern.compile("\\[([^]]+)]|[ -~]|(.)", Pattern.DOTALL);

    private final Console console;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The pages, in any format; - is standard input.")
    List<String> files = new ArrayList<>();

    @Option(names = "--as", paramLabel = "SYSTEM", description = "minitel or prestel (told from the content).")
    @Nullable
    Service service;

    @Option(names = "--answer", description = "Begin with the answer tone, on which a terminal connects.")
    boolean answer;

    @Option(names = "--pause", paramLabel = "MS", description = "The idle carrier between pages (1500).")
    double pauseMillis = 1500;

    @Option(
            names = "--keys",
            paramLabel = "KEYS",
            description =
                    "What the user types after a page, as in 1[Envoi] or *91#, on a channel of its own. Give it once for each page.")
    List<String> keys = new ArrayList<>();

    @Option(names = "--mixed", description = "Write both directions as one channel.")
    boolean mixed;

    @Option(names = "--level", paramLabel = "DBM0", description = "The level of the carrier (-13.5).")
    double levelDbm0 = -13.5;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    LineOptions line = new LineOptions();

    private final List<Signal> down = new ArrayList<>();
    private final List<Signal> up = new ArrayList<>();

    EncodePage(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        List<Page> pages = new ArrayList<>();
        for (String name : files) {
            PageInput.read(console, name, service).forEach(page -> pages.add(forSevenBits(page)));
        }
        List<Bytes> codes =
                pages.stream().map(page -> EvenParity.strip(page.bytes())).toList();
        Ranges.within("--level", levelDbm0, -80, 3);
        Ranges.within("the number of --keys", keys.size(), 0, pages.size());
        double pauses = pages.size() * pauseMillis * FskMode.V23.baud() / 10_000;
        if (output.isAudio() && codes.stream().mapToLong(Bytes::length).sum() + pauses > MAX_BYTES) {
            throw new IllegalArgumentException("these pages take over half an hour to send");
        }
        output.write(console, codes, () -> call(pages));
        return Status.DONE;
    }

    private static Page forSevenBits(Page page) {
        return switch (page.service()) {
            case MINITEL -> new Page.Minitel(Passage.SEVEN_BITS.fit(page.bytes()));
            case NAPLPS -> new Page.Naplps(SevenBit.of(page.bytes()));
            case PRESTEL -> page;
        };
    }

    private Sound call(List<Page> pages) {
        if (answer) {
            down.add(Signal.answer(levelDbm0, ANSWER));
            down.add(new Signal.Silence(AFTER_ANSWER));
            up.add(new Signal.Silence(Signal.total(down)));
        }
        idle(answer ? LEAD.multipliedBy(3) : LEAD);
        Duration half = Ranges.millis("--pause", pauseMillis).dividedBy(2);
        for (int index = 0; index < pages.size(); index++) {
            send(down, FskMode.V23, pages.get(index).bytes());
            if (index < keys.size()) {
                idle(half);
                send(
                        up,
                        FskMode.V23_BACK,
                        typed(keys.get(index), pages.get(index).service()));
            }
            idle(index + 1 == pages.size() ? LEAD : index < keys.size() ? half : half.multipliedBy(2));
        }
        Sound sound = Sound.of((keys.isEmpty() ? Stream.of(down) : Stream.of(up, down))
                .map(signals -> line.carry(output.padded(signals), levelDbm0))
                .toList());
        return mixed ? sound.mixed() : sound;
    }

    private void send(List<Signal> side, FskMode mode, Bytes codes) {
        side.add(new Signal.Fsk(mode, CharacterFormat.SEVEN_E_1.frame(EvenParity.strip(codes)), levelDbm0));
    }

    /** Keeps both carriers up until some time after whichever ends later. */
    private void idle(Duration time) {
        Duration until =
                Collections.max(List.of(Signal.total(down), Signal.total(up))).plus(time);
        idleUntil(down, FskMode.V23, until);
        idleUntil(up, FskMode.V23_BACK, until);
    }

    private void idleUntil(List<Signal> side, FskMode mode, Duration until) {
        int bits = (int) Math.ceil(until.minus(Signal.total(side)).toMillis() * mode.baud() / 1000);
        side.add(new Signal.Fsk(mode, Bits.marks(bits), levelDbm0));
    }

    private static Bytes typed(String text, Service system) {
        Ranges.within("the length of --keys", text.length(), 0, 1000);
        ByteWriter codes = new ByteWriter();
        for (Matcher key = KEY.matcher(text); key.find(); ) {
            if (key.group(2) != null) {
                throw new IllegalArgumentException(
                        "--keys takes printable ASCII and names in brackets, not '" + key.group() + "'");
            }
            if (key.group(1) != null) {
                codes.u8(Controls.SEP).u8(functionKey(key.group(1)).code());
            } else {
                codes.u8(
                        system == Service.PRESTEL && key.group().equals("#")
                                ? '_'
                                : key.group().charAt(0));
            }
        }
        return codes.toBytes();
    }

    private static FunctionKey functionKey(String name) {
        return Stream.of(FunctionKey.values())
                .filter(key -> key.label().equalsIgnoreCase(name) || key.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no key [" + name + "]; the keys are "
                        + Stream.of(FunctionKey.values())
                                .map(FunctionKey::label)
                                .collect(Collectors.joining(", "))));
    }
}
