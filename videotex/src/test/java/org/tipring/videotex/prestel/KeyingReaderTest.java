package org.tipring.videotex.prestel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.tipring.videotex.prestel.Keying.Fixed;

class KeyingReaderTest {
    @Test
    void everyCommandIsReadFromItsOwnKeys() {
        for (Keying command : Fixed.values()) {
            assertThat(read(command.keys().toLatin1())).containsExactly(command);
        }
        assertThat(read("7*800_")).containsExactly(new Keying.Route(7), new Keying.GoTo(800));
    }

    @Test
    void homeComputersAndSlipsAreAllowedFor() {
        assertThat(read("*1x23\b#\r")).containsExactly(new Keying.GoTo(12), Fixed.NEXT_FRAME);
        assertThat(read("*12*3")).containsExactly(Fixed.CANCEL, new Keying.Route(3));
        assertThat(read("*" + "1".repeat(500) + "_")).containsExactly(Fixed.MISTAKE);
        assertThat(read("*900_")).containsExactly(new Keying.GoTo(900));
    }

    @Test
    void framesRunOnToOtherPages() {
        assertThat(new FrameId(101, 'z').next()).isEqualTo(new FrameId(1010, 'a'));
        assertThat(new FrameId(100_000_000, 'z').next()).isEqualTo(new FrameId(100_000_001, 'a'));
        assertThat(FrameId.parse("101C")).contains(new FrameId(101, 'c'));
    }

    private static List<Keying> read(String keys) {
        return keys.chars()
                .mapToObj(new KeyingReader()::accept)
                .flatMap(Optional::stream)
                .toList();
    }
}
