package org.tipring.cli.convert;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tipring.analyser.Analyser;
import org.tipring.analyser.Report;
import org.tipring.analyser.Settings;
import org.tipring.analyser.event.Damaged;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.line.Dump;
import org.tipring.analyser.sms.MessageFinding;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.formats.Input;
import org.tipring.formats.UnreadableException;
import org.tipring.formats.ems.EmsFiles;
import org.tipring.formats.page.PageFile;
import org.tipring.sms.Address;
import org.tipring.sms.ems.Bitmap;
import org.tipring.sms.ems.EmsObject;
import org.tipring.sms.header.PlacedObject;
import org.tipring.sms.message.Content;
import org.tipring.sms.message.ShortMessage;
import org.tipring.sms.message.Splitter;
import org.tipring.sms.message.TpduMessages;
import picocli.CommandLine.Option;

/** Puts a picture or a melody into a short message, and takes it out again. */
final class EmsConversion {
    static final List<String> EXTENSIONS = List.of("hex", "png", "gif", "wav", "imy", "vcf", "vcs", "mid", "wvg");

    @Option(names = "--to", paramLabel = "NUMBER", description = "The recipient of a message (none).")
    String recipient = "";

    @Option(
            names = "--depth",
            paramLabel = "DEPTH",
            description = "For a message's picture: black-and-white, grey or colour (the least that fits).")
    Bitmap.@Nullable Depth depth;

    @Option(names = "--picture-size", paramLabel = "PIXELS", description = "Shrink a message's picture to this (64).")
    int pictureSize = 64;

    /** Returns one message, or a file for each object that can be saved with this extension. */
    List<Bytes> convert(String name, Bytes file, String extension, Consumer<String> warnings)
            throws IOException, MalformedException {
        if (PageFile.isPage(name, file)) {
            throw new UnreadableException("it is a page; render draws it, and encode page sounds it");
        }
        if (pictureSize < 1 || pictureSize > Bitmap.MAX_SIDE) {
            throw new IllegalArgumentException("--picture-size must be from 1 to " + Bitmap.MAX_SIDE);
        }
        List<EmsObject> objects = Dump.ofFile(file, "", false).isHex() && !extension.equals("hex")
                ? objectsIn(name, file, warnings)
                : List.of(EmsFiles.read(file, Input.extensionOf(name), pictureSize, Optional.ofNullable(depth)));
        if (extension.equals("hex")) {
            return List.of(message(objects.get(0)));
        }
        List<Map<String, Supplier<Bytes>>> forms =
                objects.stream().map(EmsFiles::files).toList();
        List<Bytes> files = forms.stream()
                .flatMap(form -> Stream.ofNullable(form.get(extension)))
                .map(Supplier::get)
                .toList();
        if (files.isEmpty()) {
            String others = forms.stream()
                    .flatMap(form -> form.keySet().stream())
                    .distinct()
                    .collect(Collectors.joining(" or "));
            throw new UnreadableException(
                    "nothing in it can be saved as " + extension + (others.isEmpty() ? "" : "; try " + others));
        }
        return files;
    }

    private Bytes message(EmsObject object) {
        ShortMessage message =
                ShortMessage.to(Address.of(recipient), Content.of("").with(PlacedObject.at(0, object)));
        return Bytes.ofLatin1(TpduMessages.submits(message, Splitter.NO_SHIFT_TABLES).stream()
                .map(part -> part.encode().toHex() + "\n")
                .collect(Collectors.joining()));
    }

    private static List<EmsObject> objectsIn(String name, Bytes hex, Consumer<String> warnings) throws IOException {
        List<EmsObject> objects = new ArrayList<>();
        Report report = new Report() {
            @Override
            public void event(Event event) {
                if (event.finding() instanceof MessageFinding found) {
                    found.joined()
                            .message()
                            .content()
                            .elements(PlacedObject.class)
                            .forEach(placed -> objects.add(placed.object()));
                    if (!found.joined().missing().isEmpty()) {
                        warn("a message lacks its parts " + found.joined().missing());
                    }
                } else if (event.finding() instanceof Damaged damaged) {
                    warn(damaged.summary());
                }
            }

            @Override
            public void warn(String problem) {
                warnings.accept(problem);
            }
        };
        new Analyser(Settings.DEFAULT, report).analyse(Input.of(name, new ByteArrayInputStream(hex.toArray())));
        return objects;
    }
}
