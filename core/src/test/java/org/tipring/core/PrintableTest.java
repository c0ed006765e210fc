package org.tipring.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PrintableTest {
    @Test
    void spellsOutControlsAndKeepsLetters() {
        String text = "é中" + (char) 0x1B + "[2J\n" + (char) 0x9B + (char) 0x202E;
        assertThat(Printable.escape(text)).isEqualTo("é中\\x1B[2J\\x0A\\x9B\\u{202E}");
    }
}
