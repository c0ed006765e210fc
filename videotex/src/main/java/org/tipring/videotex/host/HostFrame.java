package org.tipring.videotex.host;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tipring.core.Bytes;

/**
 * One screenful of a page, and what keys do on it.
 *
 * @param links the page for each choice: a digit on Prestel, and anything followed by Envoi on a Minitel
 * @param prompt where a Minitel's choice is echoed, if not on the status row
 */
public record HostFrame(Bytes content, Map<String, String> links, Optional<Form> form, Optional<Blank> prompt) {
    /** Over half an hour at 1200 baud. */
    public static final int MAX_LENGTH = 1 << 18;

    public HostFrame {
        links = Map.copyOf(links);
        if (content.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("a frame has at most " + MAX_LENGTH + " bytes, not " + content.length());
        }
    }

    public static HostFrame of(Bytes content) {
        return new HostFrame(content, Map.of(), Optional.empty(), Optional.empty());
    }

    /** Returns this with more links, which replace any for the same choices. Letter case does not matter. */
    public HostFrame withLinks(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(links);
        more.forEach((choice, page) -> all.put(choice.toLowerCase(Locale.ROOT), page));
        return new HostFrame(content, all, form, prompt);
    }

    public HostFrame withForm(Form newForm) {
        return new HostFrame(content, links, Optional.of(newForm), prompt);
    }

    public HostFrame withPrompt(Blank newPrompt) {
        return new HostFrame(content, links, form, Optional.of(newPrompt));
    }
}
