package org.tipring.cli.serve;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tipring.exchange.Config;
import org.tipring.exchange.config.DataFolder;

/** What an exchange says when it is ready: where it listens, and what to try. */
record Welcome(Config config, Path data, Optional<String> token) {
    String text() {
        StringBuilder text = new StringBuilder("Tipring is answering. Its data is in " + data + "\n\n");
        for (Config.Listener listener : config.listeners()) {
            row(
                    text,
                    listener.protocol(),
                    (listener.protocol().equals("http") ? "http://" : "")
                            + listener.address()
                            + listener.number().map(number -> "  as " + number).orElse(""));
        }
        text.append('\n');
        config.services().forEach((number, service) -> row(text, number, service));
        address("http")
                .ifPresent(http -> text.append("\nOpen the console:\n  http://" + http + "/"
                        + token.map(secret -> "?token=" + URLEncoder.encode(secret, StandardCharsets.UTF_8))
                                .orElse("") + "\n"));
        List<String> ideas = ideas();
        text.append(ideas.isEmpty() ? "" : "\nTry, in another terminal:\n");
        ideas.forEach(idea -> text.append("  ").append(idea).append('\n'));
        return text.append('\n').toString();
    }

    private List<String> ideas() {
        List<String> ideas = new ArrayList<>();
        address("sip")
                .ifPresent(sip -> config.services().forEach((number, service) -> {
                    if (service.matches("minitel|prestel|naplps") && number.matches("\\d+") && ideas.size() < 3) {
                        ideas.add("tipring dial sip:" + number + "@" + sip
                                + (service.equals("minitel") ? "" : " --as " + service));
                    }
                }));
        address("sip")
                .filter(sip -> config.services().containsKey("1709*"))
                .ifPresent(
                        sip -> ideas.add("tipring sms phone --centre sip:1709@" + sip + " --from 201 --to 555 Hello"));
        address("http")
                .ifPresent(http -> ideas.add("curl -H \"Authorization: Bearer $(cat '" + DataFolder.tokenFile(data)
                        + "')\" http://" + http + "/api/calls"));
        return ideas;
    }

    private Optional<String> address(String protocol) {
        return config.listeners().stream()
                .filter(listener -> listener.protocol().equals(protocol))
                .findFirst()
                .map(listener -> listener.address().replaceFirst("^0\\.0\\.0\\.0", "127.0.0.1"));
    }

    private static void row(StringBuilder text, String label, String value) {
        text.append(String.format(Locale.ROOT, "  %-12s %s\n", label, value));
    }
}
