package org.tipring.cli.dial;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.Status;
import org.tipring.exchange.config.Setting;
import org.tipring.exchange.terminal.Terminal;
import org.tipring.formats.text.Texts;
import org.tipring.transport.Network;
import org.tipring.transport.Workers;
import org.tipring.videotex.Service;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Is the terminal. */
@Command(
        name = "dial",
        description = "Calls a Minitel, Prestel or NAPLPS service and shows it.",
        footer = {
            "",
            "Steps, one to a line or to a --do:",
            "  wait TEXT   until it is on the screen     settle       until nothing more comes",
            "  type TEXT                                 send TEXT    type it, then Envoi or #",
            "  press KEY   suite, retour, sommaire...    sleep TIME   such as 2s",
            "  print       the screen, as text           save FILE    .png, .svg, .txt, .vdt...",
            "  download DIR   the telesoftware whose page is on the screen",
            "",
            "  tipring dial 3615",
            "  tipring dial tcp://127.0.0.1:6502 --do 'wait Download' --do 'type 6' --do 'download .'"
        })
public final class DialCommand implements Callable<Integer> {
    private static final int MAX_SCRIPT = 1 << 20;

    private final Console console;

    @Parameters(
            paramLabel = "ADDRESS",
            description =
                    "sip:NUMBER@HOST, tcp://HOST:PORT, telnet://HOST, ws://HOST/PATH, xot://HOST/APPLICATION or serial:DEVICE. A number alone is on this machine's exchange.")
    String address = "";

    @Option(
            names = "--as",
            paramLabel = "SYSTEM",
            description =
                    "minitel, prestel or naplps (minitel, except prestel for 618 and port 6502, and naplps for 709).")
    @Nullable
    Service named;

    @Option(
            names = "--do",
            paramLabel = "STEP",
            description = "A step to take in place of the keyboard. May be repeated.")
    List<String> steps = new ArrayList<>();

    @Option(names = "--script", paramLabel = "FILE", description = "A file of steps.")
    @Nullable
    String script;

    @Option(names = "--timeout", paramLabel = "TIME", description = "The longest that a step waits (60s).")
    String timeout = "60s";

    @Option(names = "--capture", paramLabel = "FILE", description = "Save all that the service sent.")
    @Nullable
    String capture;

    @Mixin
    LineOptions line = new LineOptions();

    public DialCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Service system = named != null
                ? named
                : address.matches("(sip:)?618(@.*)?|.*:6502/?")
                        ? Service.PRESTEL
                        : address.matches("(sip:)?709(@.*)?") ? Service.NAPLPS : Service.MINITEL;
        boolean interactive =
                script == null && steps.isEmpty() && console.watched().out();
        Script plan = Script.parse(lines(), Setting.parseDuration(timeout));
        try (Network network = new Network()) {
            LineOptions.Line opened = line.open(address, network, console::complain);
            Terminal terminal = Terminal.dial(system, opened.call(), opened.parity());
            try {
                return run(new Seat(terminal, system, console), interactive ? Optional.empty() : Optional.of(plan));
            } finally {
                terminal.hangUp();
                Workers.waitUntil(terminal.ended()::isDone, Duration.ofSeconds(5));
                opened.bearer().run();
            }
        }
    }

    private int run(Seat seat, Optional<Script> plan) throws IOException {
        if (capture != null) {
            seat.terminal().capture();
        }
        try {
            if (plan.isPresent()) {
                plan.get().run(seat);
            } else {
                new Interactive(seat, address).run();
            }
            return Status.DONE;
        } catch (Seat.Disappointment failed) {
            console.complain(String.valueOf(failed.getMessage()));
            return Status.NEGATIVE;
        } finally {
            if (capture != null) {
                console.save(capture, seat.terminal().captured().join());
            }
        }
    }

    private List<String> lines() throws IOException {
        List<String> lines = new ArrayList<>(
                script == null
                        ? List.of()
                        : Texts.characters(console.read(script, MAX_SCRIPT))
                                .replaceFirst("[\\x00\\x1A]+\\z", "")
                                .lines()
                                .toList());
        lines.addAll(steps);
        return lines.isEmpty() ? List.of("settle", "print") : lines;
    }
}
