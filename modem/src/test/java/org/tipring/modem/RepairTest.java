package org.tipring.modem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.tipring.core.Bytes;

class RepairTest {
    private static boolean sumsToTen(Bytes bytes) {
        return bytes.stream().sum() == 10;
    }

    @Test
    void acceptsWhatWasHeardClearlyEvenIfItLooksOdd() {
        assertThat(Repair.read(List.of(sure(4), sure(6)), RepairTest::sumsToTen, bytes -> false))
                .hasValue(new Repair.Reading(Bytes.of(4, 6), List.of()));
    }

    @Test
    void mendsADoubtfulByteAndSaysWhich() {
        assertThat(read(sure(4), doubtful(5, 6, 2))).hasValue(new Repair.Reading(Bytes.of(4, 6), List.of(1)));
    }

    @Test
    void refusesARepairThatIsUnlikelyOrImplausible() {
        assertThat(read(sure(4), doubtful(5, 6, 12))).isEmpty();
        assertThat(Repair.read(List.of(sure(4), doubtful(5, 6, 2)), RepairTest::sumsToTen, bytes -> false))
                .isEmpty();
    }

    @Test
    void refusesToChooseBetweenTwoRepairs() {
        assertThat(read(doubtful(4, 5, 1), doubtful(5, 6, 2))).isEmpty();
    }

    @Test
    void refusesAGoodChecksumWhenTwoErrorsCouldHaveCancelled() {
        assertThat(read(doubtful(4, 5, 1), doubtful(6, 5, 1))).isEmpty();
        assertThat(read(doubtful(4, 5, 6), doubtful(6, 5, 6))).isPresent();
    }

    @Test
    void givesUpOnAFrameThatIsAllDoubt() {
        List<FskCharacter> characters = new ArrayList<>(Collections.nCopies(200, doubtful(0, 16, 0.1)));
        characters.add(sure(10));
        assertThat(Repair.read(characters, RepairTest::sumsToTen, bytes -> true))
                .isEmpty();
    }

    private static Optional<Repair.Reading> read(FskCharacter... characters) {
        return Repair.read(List.of(characters), RepairTest::sumsToTen, bytes -> true);
    }

    private static FskCharacter sure(int word) {
        return new FskCharacter(FskBand.MAIN, word, 0, 0, false, List.of());
    }

    private static FskCharacter doubtful(int word, int other, double margin) {
        return new FskCharacter(FskBand.MAIN, word, 0, 0, false, List.of(new FskCharacter.Alternative(other, margin)));
    }
}
