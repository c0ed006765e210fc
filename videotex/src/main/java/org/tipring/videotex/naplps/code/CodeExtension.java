package org.tipring.videotex.naplps.code;

import java.util.ArrayList;
import java.util.List;
import org.tipring.core.Bytes;

/**
 * Which sets are designated as G0 to G3, and which of those are invoked (X3.110 4.3).
 *
 * @param left the G-set in columns 2 to 7
 * @param right the G-set in columns 10 to 15
 */
public record CodeExtension(List<GraphicSet> sets, int left, int right) {
    public static final CodeExtension DEFAULT = new CodeExtension(
            List.of(GraphicSet.PRIMARY, GraphicSet.PDI, GraphicSet.SUPPLEMENTARY, GraphicSet.MOSAIC), 0, 1);

    public CodeExtension {
        sets = List.copyOf(sets);
    }

    /** Returns the set that an octet is taken from. */
    public GraphicSet setOf(int octet) {
        return sets.get(octet < 0x80 ? left : right);
    }

    /** Returns the state after a control. */
    CodeExtension after(Control control) {
        return switch (control) {
            case SI -> withLeft(0);
            case SO -> withLeft(1);
            case NSR -> DEFAULT;
            default -> this;
        };
    }

    private CodeExtension withLeft(int set) {
        return new CodeExtension(sets, set, right);
    }

    /** Returns the state after an escape sequence, given without its ESC. One that is unknown changes nothing. */
    CodeExtension afterEscape(Bytes sequence) {
        int last = sequence.get(sequence.length() - 1);
        if (sequence.length() == 1) {
            return switch (last) {
                case 0x6E -> withLeft(2);
                case 0x6F -> withLeft(3);
                case 0x7E, 0x6B -> new CodeExtension(sets, left, 1);
                case 0x7D, 0x6C -> new CodeExtension(sets, left, 2);
                case 0x7C, 0x6D -> new CodeExtension(sets, left, 3);
                default -> this;
            };
        }
        int first = sequence.get(0);
        if (first == 0x24) {
            // A set of two-byte characters, as Japanese pages have.
            return designate(sequence.length() == 2 ? 0 : sequence.get(1) & 3, GraphicSet.NULL);
        }
        if (first < 0x28 || first == 0x2C) {
            return this;
        }
        // The supplement of 1991 puts 2/0 before the finals of the macro set and the DRCS.
        boolean plain = sequence.length() == 2 || (sequence.length() == 3 && sequence.get(1) == 0x20);
        GraphicSet set = plain ? GraphicSet.designatedBy(last) : GraphicSet.NULL;
        return designate(first & 3, first == 0x28 && !set.has94() ? GraphicSet.NULL : set);
    }

    private CodeExtension designate(int place, GraphicSet set) {
        List<GraphicSet> changed = new ArrayList<>(sets);
        changed.set(place, set);
        return new CodeExtension(changed, left, right);
    }
}
