package org.tipring.analyser.sms;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Finding;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.sms.Address;
import org.tipring.sms.message.EmailText;
import org.tipring.sms.tpdu.Deliver;
import org.tipring.sms.tpdu.Pdu;
import org.tipring.sms.tpdu.Submit;
import org.tipring.sms.tpdu.Tpdu;
import org.tipring.sms.tpdu.UserData;

/** One TPDU, and the octets that it was read from. */
public record TpduFinding(Pdu pdu, Bytes octets) implements Finding {
    @Override
    public String type() {
        return "tpdu";
    }

    @Override
    public String summary() {
        Tpdu tpdu = pdu.tpdu();
        String preposition = tpdu instanceof Deliver ? " from " : tpdu instanceof Submit ? " to " : " about ";
        return "SMS-" + tpdu.kind()
                + tpdu.party()
                        .filter(address -> !address.value().isEmpty())
                        .map(address -> preposition + address)
                        .orElse("");
    }

    @Override
    public void describe(Attributes attributes) {
        Tpdu tpdu = pdu.tpdu();
        attributes
                .text("kind", tpdu.kind())
                .text("address", tpdu.party().map(Address::toString).orElse(""))
                .text("text", tpdu.userData().flatMap(UserData::text).orElse(""))
                .text(
                        "data",
                        tpdu.userData()
                                .filter(data -> data.text().isEmpty())
                                .map(data -> data.body().toHex()))
                .text("service_centre", pdu.centre().map(Address::toString));
    }

    @Override
    public Optional<Bytes> bytes() {
        return Optional.of(octets);
    }

    @Override
    public List<Field> fields() {
        return Stream.concat(
                        pdu.fields().stream(),
                        EmailText.in(pdu.tpdu()).stream().flatMap(mail -> mail.fields().stream()))
                .toList();
    }
}
