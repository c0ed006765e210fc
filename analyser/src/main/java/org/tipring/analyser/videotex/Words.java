package org.tipring.analyser.videotex;

import org.tipring.analyser.line.Burst;
import org.tipring.core.Bytes;
import org.tipring.modem.FskCharacter;
import org.tipring.videotex.Controls;
import org.tipring.videotex.EvenParity;

/**
 * A burst's words. Where parity fails, the receiver's next likeliest reading is taken.
 *
 * @param repaired how many were changed
 * @param errors how many still have the wrong parity
 */
record Words(Bytes words, int repaired, int errors) {
    static Words of(Burst burst) {
        Bytes heard = burst.fsk().bytes();
        long topBits = heard.stream().filter(word -> word > Controls.DEL).count();
        if (topBits == 0 && heard.length() > 3 && !haveParity(heard)) {
            return new Words(EvenParity.add(heard), 0, 0);
        }
        Bytes words = Bytes.of(
                burst.fsk().characters().stream().mapToInt(Words::likeliest).toArray());
        int errors = (int) oddOnes(words);
        return new Words(words, (int) oddOnes(heard) - errors, errors);
    }

    static boolean haveParity(Bytes words) {
        return 10 * oddOnes(words) <= words.length();
    }

    private static long oddOnes(Bytes words) {
        return words.stream().filter(word -> !EvenParity.isRight(word)).count();
    }

    private static int likeliest(FskCharacter character) {
        return character.readings().filter(EvenParity::isRight).findFirst().orElse(character.word());
    }
}
