package org.tipring.sms.tpdu;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.MalformedException;
import org.tipring.sms.Address;

/**
 * A TPDU as it was read, with each of its fields explained.
 *
 * @param centre the service centre's address, if a modem put one before it
 * @param doubt how much is odd about it: 0 for nothing
 */
public record Pdu(Tpdu tpdu, Optional<Address> centre, List<Field> fields, int doubt) {
    public Pdu {
        fields = List.copyOf(fields);
    }

    /** Reads a bare TPDU, as a line carries it. */
    public static Pdu read(Bytes octets, Direction direction) throws MalformedException {
        return read(new FieldReader(octets), false, direction);
    }

    /** Reads a PDU as AT commands give it, with a service centre's address or 00 first. */
    public static Pdu readFromModem(Bytes octets, Direction direction) throws MalformedException {
        return read(new FieldReader(octets), true, direction);
    }

    /**
     * Reads octets in whichever direction, with or without a service centre, makes most sense of them.
     *
     * @throws MalformedException from the reading that made sense for longest, if none is plausible to the end
     */
    public static Pdu guess(Bytes octets) throws MalformedException {
        Pdu best = null;
        MalformedException furthest = null;
        long furthestSense = Long.MIN_VALUE;
        for (boolean prefixed : List.of(false, true)) {
            for (Direction direction : List.of(Direction.TO_PHONE, Direction.TO_CENTRE)) {
                FieldReader reader = new FieldReader(octets);
                try {
                    Pdu pdu = read(reader, prefixed, direction);
                    best = best == null || pdu.doubt < best.doubt ? pdu : best;
                } catch (MalformedException failure) {
                    long sense = failure.fault().offset() - 10L * reader.doubt();
                    if (sense > furthestSense) {
                        furthestSense = sense;
                        furthest = failure;
                    }
                }
            }
        }
        boolean onlyExcess = best != null && best.tpdu.party().isPresent() && best.doubt == FieldReader.IMPLAUSIBLE;
        if (best != null && (furthest == null || best.doubt < FieldReader.IMPLAUSIBLE || onlyExcess)) {
            return best;
        }
        throw Objects.requireNonNull(furthest);
    }

    /** Returns a TPDU as {@code AT+CMGS} wants it; without a centre, the modem uses its default. */
    public static Bytes forModem(Tpdu tpdu, Optional<Address> centre) {
        Bytes prefix = centre.map(Address::encode)
                .map(address -> Bytes.of(address.length() - 1).concat(address.slice(1, address.length())))
                .orElse(Bytes.of(0));
        return prefix.concat(tpdu.encode());
    }

    private static Pdu read(FieldReader reader, boolean prefixed, Direction direction) throws MalformedException {
        Optional<Address> centre = prefixed ? reader.centre() : Optional.empty();
        Tpdu tpdu = Layouts.read(reader, direction);
        return new Pdu(tpdu, centre, reader.fields(), reader.doubt());
    }
}
