package org.tipring.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

class ManualLinksTest {
    private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        SoftAssertions softly = new SoftAssertions();
        for (Path page : Manual.pages()) {
            String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", "");
            for (Matcher link = LINK.matcher(prose); link.find(); ) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                softly.assertThat(target).as("a link in %s", page).exists();
                if (link.group(2) != null && Files.exists(target)) {
                    softly.assertThat(anchors(target)).as("a link in %s", page).contains(link.group(2));
                }
            }
        }
        softly.assertAll();
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        String readme = Files.readString(Path.of("../README.md"));

        assertThat(Manual.pages().stream().skip(1))
                .allSatisfy(page -> assertThat(readme).contains(page.getFileName() + ")"));
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }
}
