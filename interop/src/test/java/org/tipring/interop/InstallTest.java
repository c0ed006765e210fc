package org.tipring.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tipring.cli.Run;
import org.tipring.core.Bytes;
import org.tipring.exchange.Loopback;
import org.tipring.exchange.Rig;

/** The packages and the libraries, used away from the checkout. */
class InstallTest {
    /** Goes before a command, so that it is run by someone who is not root and has no home. */
    private static final String AS_STRANGER = "env -u XDG_CACHE_HOME HOME=/nonexistent"
            + " $([ $(id -u) != 0 ] || echo setpriv --reuid 65534 --regid 65534 --clear-groups) ";

    @TempDir
    Path temporary;

    private Path folder;

    @BeforeEach
    void openAFolderWithSpacesToAll() throws IOException {
        folder = Files.createDirectory(temporary.resolve("my programs"));
        Files.setPosixFilePermissions(temporary, PosixFilePermissions.fromString("rwxr-xr-x"));
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
    }

    @Test
    void theArchiveDecodesAndServes() throws Exception {
        shell("tar -xzf ../dist/target/tipring-*.tar.gz --strip-components 1 -C \"$1\"", folder);

        decodesAndServes(folder.resolve("bin/tipring"), folder.resolve("examples"));
    }

    @Test
    void theDebianPackageDecodesAndServesAndHasItsManuals() throws Exception {
        shell("dpkg-deb -x ../dist/target/tipring_*_all.deb \"$1\"", folder);
        Path command = folder.resolve("usr/bin/tipring");

        decodesAndServes(command, folder.resolve("usr/share/tipring/examples"));
        assertThat(shell("\"$1\" serve --check --config \"$2\"", command, folder.resolve("etc/tipring/tipring.toml")))
                .contains("is in order");
        assertThat(folder.resolve("usr/share/man/man1/tipring.1")).content().contains(".SS tipring encode callerid");
        assertThat(shell(
                        "set +e; . \"$1\"; COMP_LINE='tipring dec'; COMP_WORDS=($COMP_LINE); COMP_CWORD=1;"
                                + " _complete_tipring; echo ${COMPREPLY[@]}",
                        folder.resolve("usr/share/bash-completion/completions/tipring.bash")))
                .isEqualToIgnoringWhitespace("decode");
    }

    @Test
    void anotherProjectNeedsOnlyTheLibrariesThatItNames() throws Exception {
        Path repository = repositoryWith(List.of("core", "modem", "callerid", "sms", "videotex"));

        List<String> lines = shell("""
                        cp -r ../examples/library/{pom.xml,src} "$1" && cd "$1"
                        mvn -B -q --offline -Dmaven.repo.local="$2" compile >&2
                        java -cp "target/classes$(find "$2/org/tipring" -name '*.jar' -printf ':%p')" org.example.Example
                        """, folder, repository).lines().toList();

        assertThat(lines.get(0)).isEqualTo("4075550000 called");
        assertThat(Run.tipring("decode", "--json", "--hex", lines.get(1)).values("tpdu", "text"))
                .containsExactly("4075550000 called");
        assertThat(Run.piped(Bytes.fromHex(lines.get(2)), "render", "--as", "minitel", "--format", "text", "-")
                        .out())
                .contains("4075550000 called");
    }

    @Test
    void theLibrariesHaveSourcesAndJavadoc() throws Exception {
        assertThat(shell("jar tf ../sms/target/*-sources.jar")).contains("org/tipring/sms/Address.java");
        assertThat(shell("jar tf ../sms/target/*-javadoc.jar")).contains("org/tipring/sms/Address.html");
    }

    private void decodesAndServes(Path command, Path examples) throws Exception {
        assertThat(shell("cd /; " + AS_STRANGER + "\"$1\" decode \"$2\"", command, examples.resolve("call.wav")))
                .contains("Caller ID: 01632960123");
        try (Rig rig = new Rig(folder)) {
            Path config = Files.writeString(folder.resolve("my.toml"), rig.configuration(Rig.DEMO));
            String serve = AS_STRANGER + "\"$1\" serve --config \"$2\" --data \"$3\"";
            try (Daemon server = new Daemon(folder, serve, command, config, rig.data())) {
                Loopback.eventually(() -> assertThat(server.output()).contains("Tipring is answering"));
                Run.tipring("dial", "sip:3615@127.0.0.1:" + rig.port("sip"), "--do", "wait TIPRING")
                        .succeeded();
            }
        }
    }

    /** Returns a Maven repository with this build's plug-ins, and of Tipring only these modules as just built. */
    private Path repositoryWith(List<String> modules) throws Exception {
        Path repository = temporary.resolve("repository");
        Path usual = Path.of(System.getProperty("localRepository"));
        String version = System.getProperty("tipring.version");
        linkAllBut("org", usual, repository);
        linkAllBut("tipring", usual.resolve("org"), repository.resolve("org"));
        install(Path.of("../pom.xml"), repository, "tipring", version, ".pom");
        for (String module : modules) {
            String artifact = "tipring-" + module;
            install(Path.of("..", module, "pom.xml"), repository, artifact, version, ".pom");
            Path jar = Path.of("..", module, "target", artifact + "-" + version + ".jar");
            install(jar, repository, artifact, version, ".jar");
        }
        return repository;
    }

    private static void linkAllBut(String name, Path from, Path to) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> entries = Files.list(from)) {
            for (Path entry : entries.filter(entry -> !entry.endsWith(name)).toList()) {
                Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
            }
        }
    }

    private static void install(Path file, Path repository, String artifact, String version, String extension)
            throws IOException {
        Path place = repository.resolve(Path.of("org", "tipring", artifact, version));
        Files.copy(file, Files.createDirectories(place).resolve(artifact + "-" + version + extension));
    }

    private static String shell(String script, Object... arguments) throws Exception {
        return Peers.shell(script, arguments).toText(StandardCharsets.UTF_8);
    }
}
