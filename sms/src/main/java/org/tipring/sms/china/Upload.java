package org.tipring.sms.china;

import java.util.List;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/**
 * A message from a telephone (clause 6.3.3.2.6).
 *
 * @param recipients up to five, each a number, or a number, a star and a mailbox
 */
public record Upload(int flags, List<String> recipients, Bytes text) {
    public static final int RECEIPT_WANTED = 0x01;
    public static final int ENHANCED = 0x02;
    static final int MAX_RECIPIENTS = 5;

    public Upload {
        recipients = List.copyOf(recipients);
    }

    public static Upload decode(Bytes octets) throws MalformedException {
        ByteReader reader = new ByteReader(octets);
        int flags = reader.u8("the flags");
        String recipients = Gb2312.readField(reader, "the recipients");
        if (!recipients.matches("\\d{1,20}(\\*\\d)?(#\\d{1,20}(\\*\\d)?){0," + (MAX_RECIPIENTS - 1) + "}")) {
            throw new MalformedException(1, "1 to " + MAX_RECIPIENTS + " numbers", "'" + recipients + "'");
        }
        return new Upload(flags, List.of(recipients.split("#")), reader.rest());
    }

    public Bytes encode() {
        return new ByteWriter()
                .u8(flags)
                .bytes(Gb2312.require(String.join("#", recipients), 80, "the list of recipients"))
                .u8(Gb2312.SEPARATOR)
                .bytes(text)
                .toBytes();
    }
}
