package org.tipring.cli.encode;

import java.io.IOException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.Console;
import org.tipring.formats.Input;
import org.tipring.formats.ems.EmsFiles;
import org.tipring.formats.text.HexText;
import org.tipring.formats.text.Texts;
import org.tipring.sms.Address;
import org.tipring.sms.ems.Animation;
import org.tipring.sms.ems.Bitmap;
import org.tipring.sms.ems.EmsObject;
import org.tipring.sms.header.PlacedObject;
import org.tipring.sms.header.Ports;
import org.tipring.sms.message.Content;
import org.tipring.sms.message.Options;
import org.tipring.sms.message.Party;
import org.tipring.sms.message.ShortMessage;
import org.tipring.sms.tpdu.Validity;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What a short message says, and to whom. */
final class SmsOptions {
    private static final int MAX_FILE = 8 << 20;
    private static final Pattern PERIOD = Pattern.compile("(\\d{1,6}) ?([smhdw])");
    private static final Map<String, Long> SECONDS = Map.of("s", 1L, "m", 60L, "h", 3600L, "d", 86_400L, "w", 604_800L);

    @Parameters(paramLabel = "TEXT", arity = "0..1", description = "The text; - reads it from standard input.")
    @Nullable
    String positional;

    @Option(names = "--text", paramLabel = "TEXT", description = "The same, for a text that begins with a dash.")
    @Nullable
    String text;

    @Option(names = "--data", paramLabel = "HEX", description = "8-bit data in place of text.")
    @Nullable
    String data;

    @Option(
            names = "--to",
            paramLabel = "NUMBER",
            description = "The recipient. Alone, it makes a submission from a telephone.")
    @Nullable
    String to;

    @Option(
            names = "--from",
            paramLabel = "NUMBER|NAME",
            description = "The sender. It makes a delivery to a telephone.")
    @Nullable
    String from;

    @Option(names = "--mailbox", paramLabel = "DIGIT", description = "The recipient's subaddress or mailbox.")
    @Nullable
    Integer mailbox;

    @Option(
            names = "--time",
            paramLabel = "ISO-8601",
            description = "The centre's time, as in 2026-03-15T10:30:00Z (now).")
    @Nullable
    String time;

    @Option(
            names = "--reference",
            paramLabel = "N",
            description = "The message reference, which also joins its parts (0).")
    int reference;

    @Option(names = "--report", description = "Ask for a status report.")
    boolean report;

    @Option(names = "--validity", paramLabel = "PERIOD", description = "As in 90s, 30m, 12h, 3d or 2w, or a time.")
    @Nullable
    String validity;

    @Option(names = "--class", paramLabel = "0-3", description = "The message class; 0 is shown at once.")
    @Nullable
    Integer messageClass;

    @Option(names = "--replace", paramLabel = "1-7", description = "Replace the last message of this type.")
    int replaceType;

    @Option(names = "--port", paramLabel = "N", description = "The destination's application port.")
    @Nullable
    Integer port;

    @Option(
            names = "--attach",
            paramLabel = "FILE",
            description = "A picture, an iMelody, or a .vcf, .vcs, .mid or .wvg file. May be repeated.")
    List<String> attachments = new ArrayList<>();

    @Option(names = "--animation", paramLabel = "FILE", split = ",", description = "Pictures to be shown in turn.")
    List<String> frames = new ArrayList<>();

    @Option(
            names = "--depth",
            paramLabel = "DEPTH",
            description = "For pictures: black-and-white, grey or colour (the least that fits).")
    Bitmap.@Nullable Depth depth;

    @Option(names = "--picture-size", paramLabel = "PIXELS", description = "Shrink larger pictures to this (64).")
    int pictureSize = 64;

    boolean isDelivery() {
        return from != null;
    }

    ShortMessage build(Console console) throws IOException {
        if (to == null && from == null) {
            throw new IllegalArgumentException("give --to for a submission, or --from for a delivery");
        }
        Content content = body(console);
        for (String name : attachments) {
            content = content.with(
                    PlacedObject.at(content.text().length(), object(console, name, Optional.ofNullable(depth))));
        }
        if (!frames.isEmpty()) {
            content = content.with(PlacedObject.at(content.text().length(), animation(console)));
        }
        if (port != null) {
            content = content.with(new Ports((int) Ranges.within("--port", port, 0, 0xFFFF), 0, true));
        }
        Optional<Address> recipient = Optional.ofNullable(to).map(SmsOptions::recipient);
        OptionalInt box =
                mailbox == null ? OptionalInt.empty() : OptionalInt.of((int) Ranges.within("--mailbox", mailbox, 0, 9));
        Options options = new Options(
                reference,
                report,
                validity(),
                replaceType,
                messageClass == null ? OptionalInt.empty() : OptionalInt.of(messageClass));
        OffsetDateTime when = time == null ? OffsetDateTime.now(ZoneId.systemDefault()) : time("--time", time);
        return new ShortMessage(
                Optional.ofNullable(from).map(Address::of).map(Party::of),
                Optional.of(new Party(recipient.orElse(Address.of("")), box)),
                content,
                Optional.of(when),
                options);
    }

    private Content body(Console console) throws IOException {
        long given = Stream.of(positional, text, data).filter(Objects::nonNull).count();
        if (given > 1 || (given == 0 && attachments.isEmpty() && frames.isEmpty())) {
            throw new IllegalArgumentException("give the text once, or --data, or something to attach");
        }
        if (data != null) {
            HexText hex = HexText.parse(data);
            hex.problems().stream().findFirst().ifPresent(problem -> {
                throw new IllegalArgumentException("--data: " + problem);
            });
            return Content.of(hex.joined());
        }
        if (Console.STANDARD.equals(positional)) {
            String typed = Texts.decode(console.read(Console.STANDARD, MAX_FILE))
                    .orElseThrow(() -> new IllegalArgumentException("standard input is not text"));
            return Content.of(typed.replaceFirst("\n\\z", ""));
        }
        return Content.of(positional != null ? positional : Objects.requireNonNullElse(text, ""));
    }

    private Animation animation(Console console) throws IOException {
        List<Bitmap> pictures = new ArrayList<>();
        for (String name : frames) {
            if (!(object(console, name, Optional.of(Objects.requireNonNullElse(depth, Bitmap.Depth.BLACK_AND_WHITE)))
                    instanceof Bitmap picture)) {
                throw new IllegalArgumentException(name + " is not a picture");
            }
            pictures.add(picture);
        }
        return new Animation(pictures, Animation.BASIC_TENTHS, 0);
    }

    private EmsObject object(Console console, String name, Optional<Bitmap.Depth> colours) throws IOException {
        return console.parse(
                name,
                MAX_FILE,
                file -> EmsFiles.read(
                        file,
                        Input.extensionOf(name),
                        (int) Ranges.within("--picture-size", pictureSize, 1, Bitmap.MAX_SIDE),
                        colours));
    }

    private Validity validity() {
        if (validity == null) {
            return Validity.NONE;
        }
        Matcher parts = PERIOD.matcher(validity);
        if (!parts.matches()) {
            return Validity.absolute(time("--validity", validity));
        }
        Duration period = Duration.ofSeconds(Long.parseLong(parts.group(1)) * SECONDS.getOrDefault(parts.group(2), 0L));
        return parts.group(2).equals("s") ? Validity.enhanced(period, false) : Validity.relative(period);
    }

    private static Address recipient(String number) {
        if (!number.matches("[-+0-9*#().\\s\\h]*\\d[-0-9*#().\\s\\h]*")) {
            throw new IllegalArgumentException("--to must be a number, not '" + number + "'");
        }
        return Address.of(number);
    }

    private static OffsetDateTime time(String option, String text) {
        try {
            return OffsetDateTime.parse(text);
        } catch (DateTimeParseException malformed) {
            throw new IllegalArgumentException(
                    option + " cannot be '" + text + "'; a time is like 2026-03-15T10:30:00Z", malformed);
        }
    }
}
