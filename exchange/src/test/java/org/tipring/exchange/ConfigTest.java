package org.tipring.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.exchange.config.NumberPlan;

class ConfigTest {
    @TempDir
    Path folder;

    @Test
    void theDefaultsAreOnLoopbackAndTheirFileSaysTheSame() throws IOException {
        Config implied = Config.parse("", folder);
        Config printed = Config.parse(Config.defaults(), folder);
        assertThat(implied.listeners())
                .isEqualTo(printed.listeners())
                .allMatch(listener -> listener.address().startsWith("127.0.0.1:"));
        assertThat(implied.listeners())
                .extracting(listener -> listener.address().substring(10))
                .contains("8023", "5062", "9092", "3615", "6502", "3333");
        assertThat(implied.calls).isEqualTo(printed.calls);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [sip]~lisen = 5060                                  | 2: sip.lisen: there is no such key; did you mean 'listen'?
            ~~[limit]~calls = 1                                 | 3: limit: there is no such key; did you mean 'limits'?
            [numbers.1]~servcie = 'minitel'                     | 2: numbers.1.servcie: there is no such key; did you mean 'service'?
            [numbers."0*"]~service = 'minitell'                 | 2: numbers."0*".service: there is no 'minitell'; did you mean 'minitel'?
            [numbers.1]~service = 'bridge'                      | 1: numbers.1.to: it is missing
            [numbers.1]~service = 'bridge'~to = 'file:///x'     | 3: numbers.1.to: an address is tcp://host:port
            [numbers.1]~service = 'minitel'~site = 'nowhere'    | 3: numbers.1.site: there is no folder
            [numbers.1]~service = 'forward'~trunk = 'out'       | 3: numbers.1.trunk: there is no 'out'; there are none
            [limits]~calls = 'many'                             | 2: limits.calls: it must be a whole number from 1 to 100000
            [limits]~idle = 10                                  | 2: limits.idle: it must be a time such as "90s"
            [ports.a]~listen = '0.0.0.0:23'~number = 3615       | 2: ports.a.listen: beyond loopback, say who may connect
            [ports.a]~listen = 2323~number = 3165               | 3: ports.a.number: the dial plan has no 3165; did you mean '3615'?
            [sip]~allow = ['10.0.0.0/33']                       | 2: sip.allow: '10.0.0.0/33' is not a network
            [phones.201]~password = { env = 'TIPRING_UNSET' }   | 2: phones.201.password: that environment variable is not set
            [phones.201]~password = hunter2                     | 2:12: not TOML
            database = 'mysql://root:hunter2@db/x'              | 1: database: it must be like postgresql://
            """)
    void aMistakeNamesItsFileLineAndKey(String toml, String complaint) throws IOException {
        Path file = Files.writeString(folder.resolve("my.toml"), toml.replace('~', '\n'));
        assertThatThrownBy(() -> Config.read(file))
                .hasMessageStartingWith(file + ":" + complaint)
                .message()
                .doesNotContain("hunter2");
    }

    @Test
    void theMostParticularPatternWins() {
        NumberPlan<String> plan = new NumberPlan<>();
        Stream.of("*", "0*", "0XXX", "08*", "0800", "+44*").forEach(pattern -> plan.add(pattern, pattern));
        assertThat(Stream.of("1", "01", "0123", "0812", "0800", "08001", "+441")
                        .map(number -> plan.find(number).orElseThrow()))
                .containsExactly("*", "0*", "0XXX", "08*", "0800", "08*", "+44*");
    }

    @ParameterizedTest
    @ValueSource(strings = {"http", "sip", "ncid", "tcp"})
    void aBusyPortIsNamedAndNothingIsLeftOpen(String name) throws IOException {
        String settings = "[ports.a]\nlisten = {tcp}\nnumber = 3615\n";
        try (Rig rig = new Rig(folder)) {
            try (ServerSocket rival = new ServerSocket(rig.port(name), 1, InetAddress.getLoopbackAddress())) {
                assertThatThrownBy(() -> rig.start(settings))
                        .hasMessageEndingWith(
                                " on 127.0.0.1:" + rival.getLocalPort() + ": another program has that port");
            }
            rig.start(settings);
            assertThatThrownBy(() -> Exchange.start(Config.parse("", folder), rig.data()))
                    .hasMessageStartingWith("another exchange is using the data folder");
        }
    }
}
