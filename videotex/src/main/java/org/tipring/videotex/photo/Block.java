package org.tipring.videotex.photo;

import java.util.Optional;
import java.util.stream.Stream;
import org.tipring.core.Bytes;
import org.tipring.videotex.entity.Entity;

/** What an entity of a photograph holds, by its first octet (6.2). */
enum Block {
    HEADER(0x50),
    LAST_HEADER(0x51),
    DATA(0x52),
    LAST_DATA(0x53);

    /** The PI of JPEG (5.3.2). */
    static final int JPEG = 0x40;

    private final int code;

    Block(int code) {
        this.code = code;
    }

    static Optional<Block> withCode(int code) {
        return Stream.of(values()).filter(block -> block.code == code).findFirst();
    }

    boolean isHeader() {
        return this == HEADER || this == LAST_HEADER;
    }

    Bytes entity(Bytes body) {
        return new Entity(Entity.PHOTO, JPEG, Bytes.of(code).concat(body)).toBytes();
    }
}
