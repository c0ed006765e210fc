package org.tipring.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles the Java that the manual shows, and runs what needs no server. */
class ManualJavaTest {
    private enum Use {
        RUN,
        COMPILE_STATEMENTS,
        COMPILE_MEMBERS
    }

    /** What a page leaves unsaid: packages below org.tipring, and variables. */
    private record Context(Use use, String packages, String variables) {}

    private static final Map<String, Context> CONTEXTS = Map.ofEntries(
            Map.entry("architecture.md", new Context(Use.COMPILE_MEMBERS, "core", "")),
            Map.entry(
                    "callerid.md",
                    new Context(Use.RUN, "core callerid.message", "Bytes bytes = Bytes.fromHex(\"8003020131 49\");")),
            Map.entry(
                    "biis.md",
                    new Context(
                            Use.RUN, "telemetry.biis telemetry.biis.air telemetry.biis.frame telemetry.biis.link", "")),
            Map.entry("gateways.md", new Context(Use.COMPILE_STATEMENTS, "transport.gateway", "")),
            Map.entry("naplps.md", new Context(Use.RUN, "core videotex.naplps videotex.naplps.draw", "")),
            Map.entry(
                    "modem.md",
                    new Context(
                            Use.RUN,
                            "core modem.line modem.simulation modem.v22",
                            "float[] samples = new float[800];")),
            Map.entry(
                    "sites.md", new Context(Use.COMPILE_MEMBERS, "exchange.pages videotex.compose videotex.host", "")),
            Map.entry("sms.md", new Context(Use.RUN, "core sms sms.message sms.tpdu", "")),
            Map.entry(
                    "telemetry.md",
                    new Context(Use.RUN, "telemetry.plq.central telemetry.plq.link telemetry.plq.station", "")),
            Map.entry("videotex.md", new Context(Use.RUN, "core videotex videotex.compose videotex.screen", "")));

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>();
        for (Path page : Manual.pages()) {
            if (!Manual.blocks(page, "java").isEmpty()) {
                pages.add(page);
            }
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theExamplesWork(Path page) throws Exception {
        Context context = CONTEXTS.get(page.getFileName().toString());
        assertThat(context).as("the context of %s", page).isNotNull();
        Path source = Files.writeString(folder.resolve("Example.java"), source(context, Manual.blocks(page, "java")));

        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, errors, errors, "-proc:none", "-encoding", "UTF-8", source.toString());

        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        if (context.use() == Use.RUN) {
            URL[] classes = {folder.toUri().toURL()};
            try (URLClassLoader loader = new URLClassLoader(classes, getClass().getClassLoader())) {
                loader.loadClass("Example").getMethod("run").invoke(null);
            }
        }
    }

    private static String source(Context context, List<String> blocks) {
        String imports = Stream.of(context.packages().split(" "))
                .map(name -> "import org.tipring." + name + ".*;\n")
                .collect(Collectors.joining());
        String body = String.join("\n", blocks);
        if (context.use() != Use.COMPILE_MEMBERS) {
            body = "static void run() throws Exception {\n%s\n%s}".formatted(context.variables(), body);
        }
        return "import java.time.*;\nimport java.util.*;\n%spublic interface Example<I, O, E> {\n%s\n}"
                .formatted(imports, body);
    }
}
