package org.tipring.videotex.x25;

import java.util.regex.Pattern;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/**
 * What a call request or its answer carries.
 *
 * @param called up to 15 digits, or none
 * @param userData up to 16 octets, or 128 with Fast Select
 */
public record CallSetup(String called, String calling, UserFacilities facilities, Bytes userData) {
    public static final int MAX_USER_DATA = 16;
    public static final int MAX_FAST_SELECT_DATA = 128;

    /** An address is decimal, but each digit has four bits, and we keep whatever came. */
    private static final Pattern ADDRESS = Pattern.compile("[0-9A-F]{0,15}");

    public CallSetup {
        if (!ADDRESS.matcher(called).matches() || !ADDRESS.matcher(calling).matches()) {
            throw new IllegalArgumentException("an X.25 address is at most 15 digits");
        }
        if (userData.length() > MAX_FAST_SELECT_DATA) {
            throw new IllegalArgumentException(
                    "a call has room for " + MAX_FAST_SELECT_DATA + " bytes of user data, not " + userData.length());
        }
    }

    /** The packet may stop before the addresses, or before the facilities. */
    static CallSetup read(ByteReader reader) throws MalformedException {
        int lengths = reader.hasRemaining() ? reader.u8("the address lengths") : 0;
        int called = lengths & 0x0F;
        int both = called + (lengths >> 4);
        String digits = reader.take((both + 1) / 2, "the addresses").toHex();
        int length = reader.hasRemaining() ? reader.u8("the facility length") : 0;
        UserFacilities facilities = UserFacilities.read(reader.section(length, "the facilities"));
        if (reader.remaining() > MAX_FAST_SELECT_DATA) {
            throw new MalformedException(
                    reader.offset(),
                    "at most " + MAX_FAST_SELECT_DATA + " bytes of user data",
                    "" + reader.remaining());
        }
        return new CallSetup(digits.substring(0, called), digits.substring(called, both), facilities, reader.rest());
    }

    Bytes toBytes() {
        String digits = called + calling;
        Bytes coded = facilities.toBytes();
        return new ByteWriter()
                .u8(calling.length() << 4 | called.length())
                .bytes(Bytes.fromHex(digits.length() % 2 == 0 ? digits : digits + "0"))
                .u8(coded.length())
                .bytes(coded)
                .bytes(userData)
                .toBytes();
    }
}
