package org.tipring.gateway.smgp.terminal;

import java.util.List;
import java.util.Optional;
import org.tipring.gateway.smgp.content.Download;
import org.tipring.gateway.smgp.content.Question;
import org.tipring.gateway.smgp.content.RingTone;
import org.tipring.gateway.smgp.extended.Stroke;

/**
 * What the user is shown.
 *
 * @param question absent if no answer is awaited
 * @param chart everything that has been drawn so far
 * @param price in fen
 */
public record View(
        String text, Optional<Question> question, Optional<Download> download, List<Stroke> chart, long price) {
    public View {
        chart = List.copyOf(chart);
    }

    public static View saying(String text) {
        return new View(text, Optional.empty(), Optional.empty(), List.of(), 0);
    }

    static View asking(Question question, long price) {
        return new View(question.text(), Optional.of(question), Optional.empty(), List.of(), price);
    }

    static View keeping(Download download) {
        String text = download.asText().orElse(download instanceof RingTone tune ? tune.title() : "");
        return new View(text, Optional.empty(), Optional.of(download), List.of(), 0);
    }

    public boolean isEnd() {
        return question.filter(Question.End.class::isInstance).isPresent();
    }
}
