package org.tipring.analyser.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tipring.core.Bytes;

/** Makes one HTML file that shows some inspections and needs nothing else. */
public final class ReportPage {
    private static final List<String> STYLES = List.of("theme.css", "inspector.css");
    private static final List<String> SCRIPTS =
            List.of("dom.js", "files.js", "detail.js", "timeline.js", "inspector.js", "report.js");

    private ReportPage() {}

    /** Returns one of the scripts or styles, which the console uses too. */
    public static Optional<Bytes> asset(String name) throws IOException {
        try (InputStream stream =
                STYLES.contains(name) || SCRIPTS.contains(name) ? ReportPage.class.getResourceAsStream(name) : null) {
            return stream == null ? Optional.empty() : Optional.of(Bytes.copyOf(stream.readAllBytes()));
        }
    }

    /** Its policy lets it run its own script and no other, and fetch nothing. */
    public static String of(List<Inspection> inspections) throws IOException {
        String style = join(STYLES);
        String script = join(SCRIPTS).replaceAll("(?m)^import .*\\n|^export ", "");
        String data = inspections.stream()
                .map(Inspection::toJson)
                .collect(Collectors.joining(",", "[", "]"))
                .replace("<", "\\u003c");
        return """
                <!doctype html>
                <html lang="en">
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy"
                  content="default-src 'none'; script-src '%s'; style-src '%s'; img-src data:; media-src data: blob:">
                <title>Tipring report</title>
                <style>%s</style>
                <main class="report"></main>
                <script type="application/json" id="inspections">%s</script>
                <script type="module">%s</script>
                </html>
                """.formatted(hash(script), hash(style), style, data, script);
    }

    /** A browser turns CR LF into LF before it checks a hash. */
    private static String join(List<String> names) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String name : names) {
            text.append(asset(name).orElseThrow().toText(StandardCharsets.UTF_8).replace("\r", ""));
        }
        return text.toString();
    }

    private static String hash(String text) {
        try {
            return "sha256-"
                    + Base64.getEncoder()
                            .encodeToString(
                                    MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException impossibleInAnyJdk) {
            throw new IllegalStateException(impossibleInAnyJdk);
        }
    }
}
