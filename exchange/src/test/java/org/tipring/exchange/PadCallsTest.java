package org.tipring.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.exchange.Rig.see;

import java.net.Socket;
import org.junit.jupiter.api.Test;
import org.tipring.core.Bytes;
import org.tipring.videotex.Service;

class PadCallsTest extends RigTest {
    @Test
    void aBridgeTakesCommandsAsATranspacPad() throws Exception {
        rig.start("""
                [ports.x]
                protocol = 'xot'
                listen = {xot}
                number = 618
                [ports.a]
                listen = {tcp}
                number = 7
                [ports.b]
                listen = {other}
                number = 8
                [numbers.7]
                service = 'bridge'
                to = 'xot://127.0.0.1:{xot}/618'
                pad = true
                [numbers.8]
                service = 'bridge'
                to = 'xot://127.0.0.1:{xot}/NOWHERE'
                pad = true
                """ + Rig.DEMO);
        try (Socket terminal = Loopback.connect(rig.port("tcp"))) {
            terminal.getOutputStream()
                    .write(Bytes.ofLatin1("\020SET? 23:40,11:3\r*90_").toArray());
            assertThat(Bytes.copyOf(terminal.getInputStream().readAllBytes()).toLatin1())
                    .contains("PAR 23:40,11:INV", "GOODBYE")
                    .endsWith("\r\nLIB PAP\r\n");
        }
        see(rig.dial(Service.PRESTEL, "tcp", "other"), "LIB DTE");
    }
}
