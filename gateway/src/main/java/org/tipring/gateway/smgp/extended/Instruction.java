package org.tipring.gateway.smgp.extended;

import java.util.List;
import java.util.Map;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.Labels;
import org.tipring.core.MalformedException;
import org.tipring.core.Variant;
import org.tipring.gateway.smgp.content.Download;
import org.tipring.gateway.smgp.content.Question;

/** What a provider tells a terminal to do (clauses 6.2.6 and 7.17). */
public sealed interface Instruction {
    int KEYS = 0;
    int MENU = 1;
    int TEXT = 2;
    int GRAPHICS = 3;
    int DOWNLOAD = 4;
    int SHORTCUT = 0x0E;
    int SYSTEM = 0x0F;

    /** The values of IIType. */
    Map<Integer, String> INTERACTIONS = Labels.of("keys; menu; text; graphics; download; 0x0E=shortcut; system");

    /** Returns its IIType. */
    int interaction();

    static Instruction decode(int interaction, Bytes content) throws MalformedException {
        return Instructions.decode(interaction, Item.decode(content));
    }

    default Bytes encode() {
        return Instructions.items(this).stream().map(Item::encode).reduce(Bytes.EMPTY, Bytes::concat);
    }

    default List<Field> fields(int offset) {
        return Instructions.fields(this, offset);
    }

    /** Keep this transaction key; or, if it is empty, send yours. */
    record Key(Bytes key) implements Instruction {
        @Override
        public int interaction() {
            return KEYS;
        }
    }

    /** Ask the user. It cannot be a {@link Question.Show} or an {@link Question.End}. */
    record Ask(Question question) implements Instruction {
        @Override
        public int interaction() {
            return MENU;
        }
    }

    /** Show this. The seconds count only with {@link #REFRESH}. */
    record Text(int manner, int seconds, String text) implements Instruction {
        public static final int UNTIL_OK = 0;
        public static final int FIVE_SECONDS = 1;
        public static final int NO_REPLY = 2;
        public static final int REFRESH = 3;

        @Override
        public int interaction() {
            return TEXT;
        }
    }

    /** Draw this. A chart may take several, of which the last has a form or a refresh. */
    record Chart(List<Stroke> strokes) implements Instruction {
        @Override
        public int interaction() {
            return GRAPHICS;
        }
    }

    /**
     * Keep this.
     *
     * @param code the ICode, which tells apart the kinds that have one layout
     * @param provider with {@code service}, only for an item
     */
    record Keep(int code, String provider, String service, Download download) implements Instruction {
        public static Keep of(Download download) {
            return new Keep((int) Variant.of(Instructions.DOWNLOADS, download).code(), "", "", download);
        }

        @Override
        public int interaction() {
            return DOWNLOAD;
        }
    }

    /** An operation of the system, or a shortcut key, which has only a code. */
    record Signal(int interaction, int code) implements Instruction {
        public static final Signal END = new Signal(SYSTEM, 0);
        public static final Signal BACK_TO_ENTRY = new Signal(SYSTEM, 1);
        public static final Signal USER_LEFT = new Signal(SYSTEM, 2);
        public static final Signal USER_ENTERED = new Signal(SYSTEM, 3);
    }
}
