package org.tipring.sms.header;

import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.sms.Address;

/** One information element. */
public sealed interface Element
        permits Concatenation,
                MessageWaiting,
                Ports,
                ReportControl,
                TextFormat,
                PlacedObject,
                ObjectScope,
                ReusedObject,
                EmailHeader,
                Hyperlink,
                ReplyAddress,
                LanguageShift,
                Opaque {
    /** Returns the information element identifier. */
    int id();

    Bytes data();

    String describe();

    /** Returns the octets that it takes in a header. */
    default int size() {
        return 2 + data().length();
    }

    static Element decode(int id, Bytes data) {
        ByteReader reader = new ByteReader(data);
        try {
            Element element = switch (id) {
                case Concatenation.SHORT, Concatenation.WIDE -> Concatenation.read(reader, id == Concatenation.WIDE);
                case MessageWaiting.ID -> MessageWaiting.read(reader);
                case Ports.SHORT, Ports.WIDE -> Ports.read(reader, id == Ports.WIDE);
                case ReportControl.ID -> new ReportControl(reader.u8("the selection"));
                case TextFormat.ID -> TextFormat.read(reader);
                case ObjectScope.PROMPT -> new ObjectScope(id, reader.u8("the count"), true);
                case ObjectScope.DISTRIBUTION ->
                    new ObjectScope(id, reader.u8("the count"), reader.u8("the attributes") % 2 == 1);
                case ReusedObject.ID -> new ReusedObject(reader.u8("the reference"), reader.u16be("the position"));
                case EmailHeader.ID -> new EmailHeader(reader.u8("the length"));
                case Hyperlink.ID ->
                    new Hyperlink(reader.u16be("the position"), reader.u8("the title"), reader.u8("the URL"));
                case ReplyAddress.ID -> new ReplyAddress(Address.read(reader, "the reply address"));
                case LanguageShift.SINGLE, LanguageShift.LOCKING ->
                    LanguageShift.read(reader, id == LanguageShift.LOCKING);
                default -> BasicObjects.read(id, reader);
            };
            // A square picture that came as a variable one is still a picture, though it is written back shorter.
            boolean faithful = element instanceof PlacedObject placed
                    ? placed.isBasic() && !reader.hasRemaining()
                    : element.data().equals(data);
            return faithful ? element : new Opaque(id, data);
        } catch (MalformedException illFormed) {
            return new Opaque(id, data);
        }
    }
}
