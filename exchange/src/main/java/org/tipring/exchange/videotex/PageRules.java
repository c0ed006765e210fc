package org.tipring.exchange.videotex;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Setting;
import org.tipring.exchange.config.Table;
import org.tipring.videotex.Service;
import org.tipring.videotex.host.Blank;
import org.tipring.videotex.host.Form;
import org.tipring.videotex.host.HostFrame;
import org.tipring.videotex.screen.Position;

/** What keys do on a page, as a site's settings or a back end give it. */
record PageRules(Map<String, String> links, Optional<Form> form, Optional<Blank> prompt) {
    static final PageRules NONE = new PageRules(Map.of(), Optional.empty(), Optional.empty());

    static PageRules read(Table page, Service system) throws ConfigException {
        Table choices = page.table("links");
        Map<String, String> links = new LinkedHashMap<>();
        for (String choice : choices.keys()) {
            if (system == Service.PRESTEL && !choice.matches("[0-9#]")) {
                throw choices.mistake(choice, "a Prestel choice is one digit, or #");
            }
            links.put(choice, choices.get(choice).text().toLowerCase(Locale.ROOT));
        }
        List<Blank> fields = new ArrayList<>();
        for (Table field : page.list("fields")) {
            fields.add(blank(field, field.get("name").text(), system));
        }
        Setting then = page.get("then");
        String next = fields.isEmpty() ? "" : then.text().toLowerCase(Locale.ROOT);
        Optional<Form> form = fields.isEmpty() && !then.isPresent()
                ? Optional.empty()
                : Optional.of(page.get("fields").check(() -> new Form(fields, next)));
        return new PageRules(
                links,
                form,
                page.get("prompt").isPresent()
                        ? Optional.of(blank(page.table("prompt"), "choice", system))
                        : Optional.empty());
    }

    /** Returns the frames with these rules. The form is on the last, after whatever there is to read. */
    List<HostFrame> applyTo(List<HostFrame> frames) {
        List<HostFrame> ruled = new ArrayList<>();
        for (HostFrame frame : frames) {
            HostFrame linked = frame.withLinks(links);
            ruled.add(prompt.map(linked::withPrompt).orElse(linked));
        }
        form.ifPresent(fields -> ruled.add(ruled.remove(ruled.size() - 1).withForm(fields)));
        return ruled;
    }

    /** Returns every page that they lead to. */
    Stream<String> targets() {
        return Stream.concat(links.values().stream(), form.map(Form::then).stream());
    }

    private static Blank blank(Table field, String name, Service system) throws ConfigException {
        Position position = new Position(
                field.get("row").integer(1, system == Service.PRESTEL ? 22 : 24),
                field.get("column").integer(0, 39));
        int length = field.get("length").integer(1, 40);
        Blank.Kind kind = field.get("kind").choice(Blank.Kind.TEXT);
        boolean required = field.get("required").flag(false);
        boolean automatic = field.get("automatic").flag(false);
        return field.get("length").check(() -> new Blank(name, position, length, kind, required, automatic));
    }
}
