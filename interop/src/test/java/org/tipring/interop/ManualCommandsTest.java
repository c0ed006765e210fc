package org.tipring.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tipring.cli.Tipring;
import org.tipring.cli.console.Console;

/**
 * The commands that the manual shows. Those that work on files are run, in the page's order. Those that open sockets
 * name the default ports, which may be in use here, so they are only parsed.
 */
class ManualCommandsTest {
    private static final Pattern ON_FILES = Pattern.compile(
            "\\./tipring (decode|encode|render|convert|telesoftware|plq simulate|serve .*--check).*|cat .*");

    /** The files that the manual supposes its reader to have. */
    private static final String READERS_FILES = """
            cp -r ../examples "$1"
            ln -s "$PWD"/../dist/target/tipring-*/tipring-*/bin/tipring "$1/tipring"
            cd "$1"
            mkdir pages site
            for page in pages/one.vdt menu.vdt slow.vdt; do cp examples/news.vdt $page; done
            cp examples/waiting.pcap call.pcap
            cp examples/call.wav hello.wav
            printf '10 PRINT "HELLO"\\r' > SORT.BAS
            printf 'PN,10000\\r\\nOL,1,HELLO\\r\\n' > frame.tti
            /usr/bin/python3 -c "from PIL import Image
            Image.radial_gradient('L').convert('RGB').save('photo.jpg')
            Image.radial_gradient('L').resize((32, 32)).save('logo.png')"
            """;

    @TempDir
    static Path cache;

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>();
        for (Path page : Manual.pages()) {
            if (commands(page).stream().anyMatch(line -> line.startsWith("./tipring "))) {
                pages.add(page);
            }
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theCommandsWork(Path page) throws Exception {
        Peers.shell(READERS_FILES, folder);
        for (String command : commands(page)) {
            if (ON_FILES.matcher(command).matches()) {
                run(command);
            } else if (command.startsWith("./tipring ")) {
                parse(command.substring("./tipring ".length()));
            }
        }
    }

    private void run(String command) throws Exception {
        String script =
                "cd \"$1\"; export TIPRING_CACHE=$2; {\n%s\n} >/dev/null 2>errors || echo $?".formatted(command);
        String status = Peers.shell(script, folder, cache).toLatin1().strip();
        String expected = command.contains("faulty") ? "1" : "";
        assertThat(status)
                .as("%s%n%s", command, Files.readString(folder.resolve("errors")))
                .isEqualTo(expected);
    }

    private void parse(String arguments) throws Exception {
        String words = Peers.shell(
                        "cd \"$1\"; exec 3>&1; words() { printf '%s\\0' \"$@\" >&3; }; words " + arguments, folder)
                .toText(StandardCharsets.UTF_8);
        assertThat(Tipring.parser(Console.ofProcess())
                        .parseArgs(words.split("\0", 0))
                        .hasSubcommand())
                .isTrue();
    }

    private static List<String> commands(Path page) throws IOException {
        return String.join("", Manual.blocks(page, "sh"))
                .replace("\\\n", " ")
                .lines()
                .toList();
    }
}
