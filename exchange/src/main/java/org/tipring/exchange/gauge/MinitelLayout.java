package org.tipring.exchange.gauge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tipring.core.Printable;
import org.tipring.telemetry.plq.operator.OperatorPage;
import org.tipring.videotex.Service;
import org.tipring.videotex.compose.Alphabet;
import org.tipring.videotex.compose.PageBuilder;
import org.tipring.videotex.host.Blank;
import org.tipring.videotex.host.Form;
import org.tipring.videotex.host.HostFrame;
import org.tipring.videotex.host.Submission;
import org.tipring.videotex.screen.Colour;
import org.tipring.videotex.screen.Position;

/** Draws the station's pages on forty columns. */
final class MinitelLayout {
    private static final int COLUMNS = 40;
    private static final int FIRST_ROW = 3;
    private static final int ROWS = 19;
    private static final int PROMPT_ROW = 23;

    private MinitelLayout() {}

    static List<HostFrame> frames(OperatorPage page) {
        List<String> rows = new ArrayList<>();
        page.lines().forEach(line -> wrap("", line, rows));
        if (page.form().isPresent()) {
            return List.of(form(page.title(), rows, page.form().get()));
        }
        if (!rows.isEmpty() && !page.menu().isEmpty()) {
            rows.add("");
        }
        Map<String, String> links = new HashMap<>();
        for (OperatorPage.Item item : page.menu()) {
            links.put(Integer.toString(links.size() + 1), item.page());
            List<String> own = new ArrayList<>();
            wrap(String.format("%2d ", links.size()), item.label(), own);
            // An item is not split between two frames.
            int left = ROWS - rows.size() % ROWS;
            rows.addAll(Collections.nCopies(own.size() > left ? left : 0, ""));
            rows.addAll(own);
        }
        List<HostFrame> frames = new ArrayList<>();
        for (int first = 0; first < Math.max(1, rows.size()); first += ROWS) {
            PageBuilder screen = screen(page.title(), rows.subList(first, Math.min(rows.size(), first + ROWS)));
            screen.at(PROMPT_ROW + 1, 0)
                    .ink(Colour.GREEN)
                    .text(first + ROWS < rows.size() ? "SUITE, RETOUR ou SOMMAIRE" : "RETOUR ou SOMMAIRE");
            if (links.isEmpty()) {
                frames.add(HostFrame.of(screen.toBytes()));
            } else {
                screen.at(PROMPT_ROW, 0).text("Votre choix : ... puis ENVOI");
                frames.add(HostFrame.of(screen.toBytes())
                        .withLinks(links)
                        .withPrompt(Blank.of("choice", PROMPT_ROW, 14, 3)));
            }
        }
        return frames;
    }

    /** Joins the rows of each field again. Their names are those of {@link #form}, which sort in order. */
    static List<String> answers(Submission submission) {
        Map<String, String> fields = new TreeMap<>(submission.values());
        fields.putAll(submission.secrets());
        Map<Character, String> answers = new TreeMap<>();
        fields.forEach((name, text) -> answers.merge(name.charAt(0), text, String::concat));
        return List.copyOf(answers.values());
    }

    private static HostFrame form(String title, List<String> text, OperatorPage.Questions form) {
        int needed = form.questions().stream()
                .mapToInt(question -> 2 + (question.length() + COLUMNS - 1) / COLUMNS)
                .sum();
        List<String> rows = new ArrayList<>(text.subList(0, Math.min(text.size(), ROWS - needed)));
        List<Blank> blanks = new ArrayList<>();
        char name = 'a';
        for (OperatorPage.Question question : form.questions()) {
            rows.addAll(List.of("", question.label() + " :"));
            for (int done = 0; done < question.length(); done += COLUMNS) {
                blanks.add(new Blank(
                        name + Integer.toString(done / COLUMNS),
                        new Position(FIRST_ROW + rows.size(), 0),
                        Math.min(COLUMNS, question.length() - done),
                        question.secret() ? Blank.Kind.SECRET : Blank.Kind.TEXT,
                        question.secret()));
                rows.add("");
            }
            name++;
        }
        PageBuilder screen = screen(title, rows);
        screen.at(PROMPT_ROW + 1, 0)
                .ink(Colour.GREEN)
                .text(blanks.size() > 1 ? "Ligne suivante : SUITE. Valider : ENVOI" : "Valider : ENVOI");
        return HostFrame.of(screen.toBytes()).withForm(new Form(blanks, form.then()));
    }

    private static PageBuilder screen(String title, List<String> rows) {
        PageBuilder screen = new PageBuilder(Service.MINITEL);
        String heading = Alphabet.fit(Printable.escape(title), Service.MINITEL);
        screen.at(1, 0).ink(Colour.YELLOW).text(heading.substring(0, Math.min(COLUMNS, heading.length())));
        for (int row = 0; row < rows.size(); row++) {
            screen.at(FIRST_ROW + row, 0).plain().text(rows.get(row));
        }
        return screen;
    }

    private static void wrap(String lead, String line, List<String> rows) {
        String rest = Alphabet.fit(Printable.escape(line), Service.MINITEL);
        int width = COLUMNS - lead.length();
        String before = lead;
        do {
            int space = rest.lastIndexOf(' ', width);
            int end = rest.length() <= width ? rest.length() : space > 0 ? space : width;
            rows.add(before + rest.substring(0, end));
            rest = rest.substring(end).stripLeading();
            before = " ".repeat(lead.length());
        } while (!rest.isEmpty());
    }
}
