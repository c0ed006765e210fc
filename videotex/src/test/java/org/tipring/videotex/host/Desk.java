package org.tipring.videotex.host;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tipring.core.Bytes;
import org.tipring.core.Step;
import org.tipring.videotex.Display;
import org.tipring.videotex.Service;
import org.tipring.videotex.compose.PageBuilder;
import org.tipring.videotex.draw.TextArt;
import org.tipring.videotex.draw.View;
import org.tipring.videotex.minitel.Model;
import org.tipring.videotex.minitel.PageViewer;
import org.tipring.videotex.prestel.ViewdataDisplay;
import org.tipring.videotex.screen.Position;

/** A host with a few pages, and a screen that shows what it sends. */
final class Desk {
    /** Encoding them for every test would take far longer than the tests. */
    private static final Map<String, HostFrame> FRAMES = new HashMap<>();

    final List<Submission> submissions = new ArrayList<>();
    final List<String> endings = new ArrayList<>();
    private final Map<String, PageReply> pages = new HashMap<>();
    private final Display display;
    private final Host host;
    int cuts;

    Desk(Service system, Host host) {
        this.host = host;
        display = system == Service.MINITEL ? new PageViewer(Model.MINITEL_1B) : new ViewdataDisplay();
        Function<String, HostFrame> saying = text -> FRAMES.computeIfAbsent(
                system + " " + text,
                key -> HostFrame.of(new PageBuilder(system).at(3, 2).text(text).toBytes()));
        pages.put("1", PageReply.of(saying.apply("Menu").withLinks(Map.of("1", "11", "2", "12"))));
        pages.put(
                "11",
                new PageReply.Found(IntStream.rangeClosed(1, 30)
                        .mapToObj(part -> saying.apply("Part " + part))
                        .toList()));
        pages.put(
                "12",
                PageReply.of(saying.apply("Form")
                        .withForm(new Form(
                                List.of(
                                        Blank.of("name", 5, 2, 4).asRequired(),
                                        new Blank("age", new Position(6, 2), 3, Blank.Kind.DIGITS, false),
                                        new Blank("pin", new Position(20, 2), 4, Blank.Kind.SECRET, false)),
                                "13"))));
        pages.put("13", PageReply.of(saying.apply("Thanks")));
        pages.put("14", PageReply.of(saying.apply("Short").withPrompt(Blank.of("choice", 9, 9, 1))));
        pages.put("5", PageReply.UNAVAILABLE);
        obey(host.start(Duration.ZERO));
    }

    /** Sends codes all at once, and returns the words on the screen. */
    List<String> key(String codes) {
        obey(host.receive(Bytes.ofLatin1(codes), Duration.ZERO));
        return TextArt.plain(display.screen(), View.DEFAULT)
                .lines()
                .map(String::strip)
                .filter(row -> !row.isEmpty())
                .toList();
    }

    private void obey(Step<HostOutput, HostEvent> step) {
        for (HostOutput output : step.output()) {
            if (output instanceof HostOutput.Codes codes) {
                display.write(codes.codes());
            } else {
                cuts++;
            }
        }
        for (HostEvent event : step.events()) {
            if (event instanceof HostEvent.Wanted wanted) {
                wanted.submission().ifPresent(submissions::add);
                obey(host.answer(pages.getOrDefault(wanted.page(), PageReply.MISSING), Duration.ZERO));
            } else {
                endings.add(((HostEvent.Ended) event).reason());
            }
        }
    }
}
