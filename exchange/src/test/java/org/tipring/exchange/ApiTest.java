package org.tipring.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.videotex.Service;

class ApiTest extends RigTest {
    private String error(int status, String method, String path, String body) throws Exception {
        var response = rig.http(method, path, body);
        assertThat(response.statusCode()).isEqualTo(status);
        return new ObjectMapper().readTree(response.body()).path("error").asText();
    }

    @Test
    void everyDescribedOperationExistsAndWantsTheToken() throws Exception {
        SwaggerParseResult description = new OpenAPIV3Parser()
                .readContents(new String(
                        rig.start("").http("GET", "/api/openapi.yaml", "").body(), StandardCharsets.UTF_8));
        assertThat(description.getMessages()).isEmpty();
        int operations = 0;
        for (var path : description.getOpenAPI().getPaths().entrySet()) {
            for (var method : path.getValue().readOperationsMap().keySet()) {
                int status = rig.http(
                                method.name(), path.getKey().replace("{id}", "1"), "", "Authorization", "Bearer wrong")
                        .statusCode();
                assertThat(status)
                        .as("%s %s", method, path.getKey())
                        .isEqualTo(path.getKey().startsWith("/api/") ? 401 : 200);
                operations++;
            }
        }
        assertThat(operations).isGreaterThan(10);
        assertThat(PosixFilePermissions.toString(
                        Files.getPosixFilePermissions(rig.data().resolve("token"))))
                .isEqualTo("rw-------");
    }

    @Test
    void mistakesAreExplained() throws Exception {
        rig.start("[http]\nlisten = {http}\nallow = []");
        assertThat(error(400, "GET", "/api/calls?limit=0", "")).isEqualTo("'limit' must be from 1 to 1000");
        assertThat(error(400, "POST", "/api/calls", "{\"servce\": 1}"))
                .isEqualTo("there is no key 'servce'; did you mean 'service'?");
        assertThat(error(400, "POST", "/api/calls", "{\"to\": []}")).isEqualTo("'to' has the wrong kind of value");
        assertThat(error(400, "POST", "/api/calls", "{")).startsWith("it is not JSON");
        assertThat(error(404, "POST", "/api/calls", "{\"to\": \"7\", \"service\": \"3615\"}"))
                .isEqualTo("there is no telephone registered as 7");
        assertThat(error(404, "GET", "/api/calls/..%2Ftoken/recording", "")).isEqualTo("there is no such id");
        assertThat(rig.http("GET", "/metrics", "", "Authorization", "none").statusCode())
                .isEqualTo(401);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "postgres"})
    void callsArePagedAndOldOnesDeleted(String database) throws Exception {
        String settings = Postgres.setting(database) + "[ports.a]\nlisten = {tcp}\nnumber = 3615\n";
        rig.start(settings);
        for (int call = 0; call < 3; call++) {
            Rig.see(rig.dial(Service.MINITEL, "tcp", "tcp"), "TIPRING");
        }
        Loopback.eventually(() -> assertThat(rig.api("/calls?limit=2")).hasSize(2));
        Loopback.eventually(() -> assertThat(rig.api(
                        "/calls?before=" + rig.api("/calls?limit=2").at("/1/id").asText()))
                .hasSize(1));
        rig.stop();
        Path old = Files.write(rig.data().resolve("recordings/" + "0".repeat(20) + ".wav"), new byte[10]);
        rig.start(settings + "[log]\nkeep = '1ms'");
        Loopback.eventually(() -> assertThat(rig.api("/calls")).isEmpty());
        assertThat(old).doesNotExist();
    }

    @Test
    void theOldestRecordingsMakeRoom() throws Exception {
        Path recordings = Files.createDirectories(rig.data().resolve("recordings"));
        Path older = Files.write(recordings.resolve("1".repeat(20) + ".wav"), new byte[700_000]);
        Path newer = Files.write(recordings.resolve("2".repeat(20) + ".wav"), new byte[700_000]);
        rig.start("[log]\nrecordings_mb = 1");
        Loopback.eventually(() -> assertThat(older).doesNotExist());
        assertThat(newer).exists();
    }
}
