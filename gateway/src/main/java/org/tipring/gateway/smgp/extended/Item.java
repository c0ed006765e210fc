package org.tipring.gateway.smgp.extended;

import java.util.ArrayList;
import java.util.List;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;

/** An interaction code and its data, which is the form of every content in both directions. */
public record Item(int code, Bytes data) {
    /** Reads all that a content holds. Zeros at the end are a cipher's padding. */
    public static List<Item> decode(Bytes content) throws MalformedException {
        ByteReader reader = new ByteReader(content);
        List<Item> items = new ArrayList<>();
        do {
            items.add(Layout.read(reader, Item::layout));
        } while (content.stream().skip(reader.offset()).anyMatch(octet -> octet != 0));
        return items;
    }

    public Bytes encode() {
        return Layout.write(this, Item::layout);
    }

    private static Item layout(Layout<Item> at) throws MalformedException {
        return new Item(at.u8("ICode", Item::code), at.counted("Length", 1, "Data", Item::data));
    }
}
