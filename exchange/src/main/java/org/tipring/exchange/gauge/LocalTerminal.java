package org.tipring.exchange.gauge;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Printable;
import org.tipring.telemetry.plq.operator.Consultation;
import org.tipring.telemetry.plq.operator.OperatorPage;
import org.tipring.transport.DataCall;

/** Serves the station's pages as lines of UTF-8, to a terminal that does its own echo and editing (S13.1). */
final class LocalTerminal implements DataCall.Listener {
    private static final int MAX_LINE = 1024;

    private final DataCall call;
    private final Attendance attendance;
    private final List<String> answers = new ArrayList<>();
    private ByteWriter line = new ByteWriter();
    private int previous;
    private @Nullable OperatorPage page;

    LocalTerminal(DataCall call, Attendance attendance) {
        this.call = call;
        this.attendance = attendance;
    }

    @Override
    public void connected() {
        show(Consultation.HOME);
    }

    @Override
    public void received(Bytes data) {
        data.stream().forEach(octet -> {
            if (octet == '\r' || (octet == '\n' && previous != '\r')) {
                String typed = line.toBytes().toText(StandardCharsets.UTF_8).strip();
                line = new ByteWriter();
                enter(typed, Objects.requireNonNull(page));
            } else if (octet >= ' ' && line.length() < MAX_LINE) {
                line.u8(octet);
            }
            previous = octet;
        });
    }

    private void enter(String typed, OperatorPage current) {
        if (current.form().isPresent()) {
            OperatorPage.Questions form = current.form().get();
            answers.add(typed);
            if (answers.size() < form.questions().size()) {
                prompt(current);
            } else {
                show(form.then());
            }
        } else if (typed.matches("[1-9][0-9]{0,2}")
                && Integer.parseInt(typed) <= current.menu().size()) {
            show(current.menu().get(Integer.parseInt(typed) - 1).page());
        } else {
            show(typed.isEmpty() ? Consultation.HOME : typed.toLowerCase(Locale.ROOT));
        }
    }

    private void show(String name) {
        Optional<OperatorPage> opened = attendance.open(name, List.copyOf(answers));
        answers.clear();
        if (opened.isPresent()) {
            OperatorPage next = opened.get();
            page = next;
            List<String> lines = new ArrayList<>(List.of("", "== " + next.title() + " =="));
            lines.addAll(next.lines());
            for (int index = 0; index < next.menu().size(); index++) {
                lines.add(String.format(
                        "%2d %s", index + 1, next.menu().get(index).label()));
            }
            lines.forEach(text -> write(Printable.escape(text) + "\r\n"));
        } else {
            write("Choix inconnu\r\n");
        }
        prompt(Objects.requireNonNull(page));
    }

    private void prompt(OperatorPage current) {
        write(current.form()
                        .map(form -> form.questions().get(answers.size()).label())
                        .orElse("Choix, ou rien pour le sommaire")
                + " : ");
    }

    private void write(String text) {
        call.send(Bytes.copyOf(text.getBytes(StandardCharsets.UTF_8)));
    }
}
