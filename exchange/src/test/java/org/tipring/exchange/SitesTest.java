package org.tipring.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tipring.exchange.Rig.see;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tipring.core.Bytes;
import org.tipring.exchange.pages.PageRequest;
import org.tipring.exchange.pages.PageSource;
import org.tipring.exchange.terminal.Terminal;
import org.tipring.transport.access.Secret;
import org.tipring.videotex.Service;
import org.tipring.videotex.compose.PageBuilder;
import org.tipring.videotex.host.HostFrame;
import org.tipring.videotex.host.PageReply;
import org.tipring.videotex.minitel.terminal.FunctionKey;
import org.tipring.videotex.telesoftware.LineEnd;
import org.tipring.videotex.telesoftware.Outcome;
import org.tipring.videotex.telesoftware.TelesoftwareFile;

class SitesTest extends RigTest {
    /** Named in a configuration below. */
    public static final class Echo implements PageSource {
        public Echo() {}

        @Override
        public PageReply page(PageRequest request) throws IOException {
            if (request.page().equals("fault")) {
                throw new IOException("broken");
            }
            return PageReply.of(HostFrame.of(new PageBuilder(request.system())
                    .text("Java says " + request.page()
                            + request.user().map(user -> " to " + user).orElse(""))
                    .toBytes()));
        }
    }

    private Terminal start(Service system, String settings) throws IOException {
        return rig.start("[ports.a]\nlisten = {tcp}\nnumber = 1\n[numbers.1]\nservice = '" + system + "'\n" + settings)
                .dial(system, "tcp", "tcp");
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve("site").resolve(name).getParent());
        return Files.writeString(folder.resolve("site").resolve(name), text);
    }

    private static void send(Terminal minitel, String text) {
        minitel.type(text);
        minitel.press(FunctionKey.ENVOI);
    }

    @Test
    void aFolderIsServedAndReloaded() throws Exception {
        write("index.md", "# Home");
        write("1.txt", "By its digit");
        write("News.txt", "First");
        write("news-2.txt", "Second");
        write("site.toml", "[pages.index]\nlinks = { N = 'news' }");
        Terminal minitel = start(Service.MINITEL, "site = 'site'");
        see(minitel, "Home");
        send(minitel, "n");
        minitel.press(FunctionKey.SUITE);
        see(minitel, "Second");
        send(minitel, "1");
        see(minitel, "By its digit");

        write("late.txt", "Just written");
        Loopback.eventually(() -> {
            send(minitel, "late");
            assertThat(minitel.screen().join().words()).contains("Just written");
        });
    }

    @Test
    void aCallerCannotReadOutsideTheFolder() throws Exception {
        write("index.txt", "Home");
        write("files/inner.txt", "hidden");
        Files.createSymbolicLink(
                folder.resolve("site/link.txt"), Files.writeString(folder.resolve("outer.txt"), "hidden"));
        Terminal minitel = start(Service.MINITEL, "site = 'site'");
        minitel.capture();
        see(minitel, "Home");
        List<String> names = List.of("../outer", "../outer.txt", "link", "files/inner", "site", "site.toml");
        names.forEach(name -> send(minitel, name));
        minitel.press(FunctionKey.CONNEXION_FIN);
        Loopback.get(minitel.ended());
        String sent = Loopback.get(minitel.captured()).toLatin1();
        assertThat(sent).doesNotContain("hidden");
        assertThat(sent.split("Choix inconnu", -1)).hasSize(names.size() + 1);
    }

    @Test
    void aCheckFindsBadPagesAndLinks() throws IOException {
        write("index.txt", "Home");
        write("news.txt", "News");
        write("empty.md", "");
        write("site.toml", "[pages.index]\nlinks = { 1 = 'nwes' }");
        String settings = "[numbers.1]\nservice = 'prestel'\nsite = 'site'";
        assertThat(Config.parse(settings, folder).inspect())
                .satisfiesExactly(
                        first -> assertThat(first).endsWith("empty.md: it holds only blank space"),
                        second -> assertThat(second).endsWith("there is no page 'nwes'; did you mean 'news'?"));
        write("site.toml", "[pages.index]\n\ndownload = '../data'");
        assertThatThrownBy(() -> Config.parse(settings, folder))
                .hasMessageEndingWith("site.toml:3: pages.index.download: it must be a file within the site's folder");
    }

    @Test
    void aFileIsDownloadedAsTelesoftware() throws Exception {
        write("1.txt", "Programs");
        write("files/GAME", "10 PRINT \"|}\"\r");
        write("site.toml", "title = 'Shop'\n[pages.12]\ndownload = 'files/GAME'");
        Terminal prestel = start(Service.PRESTEL, "site = 'site'");
        see(prestel, "Shop", "Programs");
        prestel.type("2");
        see(prestel, "12a");
        assertThat(Loopback.get(prestel.download(LineEnd.CR)))
                .isEqualTo(new Outcome.Whole(new TelesoftwareFile("GAME", Bytes.ofLatin1("10 PRINT \"|}\"\r")), 1));
    }

    @Test
    void prestelAsksForAnIdentityAndAPassword() throws Exception {
        Terminal prestel =
                start(Service.PRESTEL, "class = '" + Echo.class.getName() + "'\nusers = { 4444444444 = 'ab12' }");
        prestel.capture();
        see(prestel, "customer identity");
        prestel.type("*5#");
        see(prestel, "MISTAKE");
        prestel.type("4444444444ab13");
        see(prestel, "not recognised");
        assertThat(Loopback.get(prestel.captured()).toLatin1()).doesNotContain("Java", "4444", "ab1");
        prestel.type("4444444444ab12");
        see(prestel, "Java says 1 to 4444444444");
        prestel.type("*5#");
        see(prestel, "Java says 5 to 4444444444");
        assertThat(rig.api("/entries")).isEmpty();
    }

    @Test
    void guessingEndsTheCallAndThenLocksTheIdentity() throws Exception {
        Terminal prestel = start(Service.PRESTEL, "users = { 4444444444 = 'ab12' }");
        for (int call = 0; call < 4; call++) {
            see(prestel, "customer identity");
            prestel.type("44444444440000".repeat(3));
            Loopback.get(prestel.ended());
            prestel = rig.dial(Service.PRESTEL, "tcp", "tcp");
        }
        see(prestel, "customer identity");
        prestel.type("4444444444ab12");
        see(prestel, "not recognised");
        assertThatThrownBy(() -> Config.parse("[numbers.1]\nservice = 'prestel'\nusers = { 44 = 'ab12' }", folder))
                .hasMessageContaining("ten digits");
    }

    @Test
    void aClassSuppliesWhatTheFolderLacks() throws Exception {
        write("index.txt", "Home");
        Terminal minitel = start(Service.MINITEL, "site = 'site'\nclass = '" + Echo.class.getName() + "'");
        see(minitel, "Home");
        send(minitel, "hello");
        send(minitel, "fault");
        see(minitel, "Java says hello", "Service indisponible");
    }

    @Test
    void aBackEndServesAFormWhoseSecretIsNotStored() throws Exception {
        WebPeer backend = rig.own(new WebPeer(rig.port("web"), request -> switch (request.path("page")
                .asText()) {
            case "index" -> new WebPeer.Answer(200, "application/json", """
                    {"markdown": "# Log in", "then": "in",
                     "fields": [{"name": "pin", "row": 5, "column": 2, "length": 8, "kind": "secret"}]}""");
            case "in" ->
                new WebPeer.Answer(
                        200,
                        "text/plain; charset=utf-8",
                        "Pin \033[2J" + request.at("/form/secrets/pin").asText().length());
            case "down" -> new WebPeer.Answer(500, "text/plain", "");
            default -> new WebPeer.Answer(404, "text/plain", "");
        }));
        Terminal minitel = start(Service.MINITEL, "backend = 'http://127.0.0.1:{web}/pages'\nsecret = 'key'");
        see(minitel, "Log in");
        send(minitel, "hunter2");
        see(minitel, "Pin", "7");
        send(minitel, "down");
        see(minitel, "Service indisponible");
        send(minitel, "other");
        see(minitel, "Choix inconnu");
        WebPeer.Posted first = backend.posts.get(0);
        String time = first.signature().replaceAll("t=|,.*", "");
        assertThat(first.signature()).endsWith(",v1=" + new Secret("key").sign(time + "." + first.body()));
        assertThat(first.json().path("system").asText()).isEqualTo("minitel");
        assertThat(rig.api("/entries").toString()).contains("index").doesNotContain("hunter2");
    }
}
