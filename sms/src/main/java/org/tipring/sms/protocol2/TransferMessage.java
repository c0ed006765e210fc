package org.tipring.sms.protocol2;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.MalformedException;

/**
 * A transfer-layer message: a length, then parameters of tag, length and value, with lengths low octet first (clause
 * 6.3.3.1).
 *
 * @param parameters in wire order; telephones seem to insist on that of annex B.2.1
 */
public record TransferMessage(Kind kind, List<Parameter> parameters) {
    static final int MAX_OCTETS = 2 + 0xFFFF;

    /** Annex B.2.1. The message does not say: the frame's type and the parameters do. */
    public enum Kind {
        SUBMIT,
        DELIVERY,
        STATUS_REPORT,
        TERMINAL_STATUS,
        /** SUBMIT REP or DELIVERY REP. */
        RESPONSE,
        CAPABILITY
    }

    public TransferMessage {
        parameters = List.copyOf(parameters);
        if (2
                        + parameters.stream()
                                .mapToInt(parameter -> 3 + parameter.value().length())
                                .sum()
                > MAX_OCTETS) {
            throw new IllegalArgumentException("a transfer-layer message holds at most 65535 octets");
        }
    }

    /** Reads the payload of an INFO or an ACK, its segments joined. */
    public static TransferMessage decode(int frameType, Bytes payload) throws MalformedException {
        ByteReader whole = new ByteReader(payload);
        ByteReader reader = whole.section(whole.u16le("the message length"), "the parameters");
        whole.requireEnd("the message");
        List<Parameter> parameters = new ArrayList<>();
        while (reader.hasRemaining()) {
            parameters.add(new Parameter(
                    reader.u8("a tag"), reader.take(reader.u16le("a parameter's length"), "a parameter's value")));
        }
        TransferMessage untyped = new TransferMessage(Kind.SUBMIT, parameters);
        Kind kind = switch (frameType & ~Protocol2.MORE) {
            case Protocol2.INFO_MO -> Kind.SUBMIT;
            case Protocol2.INFO_MT -> untyped.find(Tag.NOTIFY).isPresent() ? Kind.STATUS_REPORT : Kind.DELIVERY;
            case Protocol2.INFO_STA -> Kind.TERMINAL_STATUS;
            default -> untyped.find(Tag.CAPABILITY).isPresent() ? Kind.CAPABILITY : Kind.RESPONSE;
        };
        return new TransferMessage(kind, parameters);
    }

    public Bytes encode() {
        ByteWriter body = new ByteWriter();
        parameters.forEach(parameter ->
                body.u8(parameter.code()).u16le(parameter.value().length()).bytes(parameter.value()));
        return new ByteWriter().u16le(body.length()).bytes(body.toBytes()).toBytes();
    }

    /** Returns the first value with a tag, if its length is right. */
    public Optional<Bytes> find(Tag tag) {
        return parameters.stream()
                .filter(parameter -> parameter.code() == tag.code())
                .findFirst()
                .map(Parameter::value)
                .filter(tag::fits);
    }

    /** Returns the first octet of a value that has at least one. */
    public Optional<Integer> octet(Tag tag) {
        return find(tag).filter(value -> !value.isEmpty()).map(value -> value.get(0));
    }

    public Optional<Capabilities> capabilities() {
        return find(Tag.CAPABILITY).map(Capabilities::read);
    }

    public Optional<Response> response() {
        return octet(Tag.RESPONSE).map(Response::new);
    }

    /** Returns why a receiver must reject it, if it must: a value of the wrong length, or one that is missing. */
    public Optional<Response> fault() {
        Media media = octet(Tag.MEDIA).flatMap(Media::find).orElse(null);
        boolean illFormed = parameters.stream()
                .anyMatch(parameter -> Tag.find(parameter.code())
                        .filter(tag -> !tag.fits(parameter.value()))
                        .isPresent());
        if (illFormed || (media == null && find(Tag.MEDIA).isPresent())) {
            return Optional.of(Response.WRONG_PARAMETER);
        }
        Tag body = media == Media.DATA ? Tag.DATA : Tag.TEXT;
        List<Tag> needed = switch (kind) {
            case SUBMIT ->
                List.of(Tag.MEDIA, body, media != null && media.isMail() ? Tag.MAIL_ADDRESS : Tag.CALLED_NUMBER);
            case DELIVERY, STATUS_REPORT -> List.of(Tag.MEDIA, body);
            case TERMINAL_STATUS -> List.of(Tag.RESOURCES);
            case RESPONSE -> List.of(Tag.RESPONSE);
            case CAPABILITY -> List.of(Tag.CAPABILITY);
        };
        return needed.stream().allMatch(tag -> find(tag).isPresent())
                ? Optional.empty()
                : Optional.of(Response.MISSING_PARAMETER);
    }

    /** Returns whether a telephone that knows some keys may accept it (clause 6.5.6). */
    public boolean isOpenedBy(Set<String> keys) {
        return find(Tag.PUBLIC_KEY).map(DisplayText::decode).map(keys::contains).orElse(true);
    }

    public List<Field> fields() {
        List<Field> fields =
                new ArrayList<>(List.of(Field.of("Message length", Integer.toString(encode().length() - 2), 0, 2)));
        int offset = 2;
        for (Parameter parameter : parameters) {
            fields.add(parameter.explain(offset, kind));
            offset += 3 + parameter.value().length();
        }
        return List.copyOf(fields);
    }
}
