package org.tipring.gateway.sgip;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Pdu;
import org.tipring.gateway.Piece;

/**
 * A command or a response as the body of an HTTP message: a line for each parameter (clause 4.1).
 *
 * <p>The tables give most values in hex. Annex 3 contradicts them, with angle brackets, plain content, and a sequence
 * number that cannot be taken apart. Both are read, and a response has the form of its request.
 *
 * @param parameters in order, since a trace repeats some
 * @param bracketed whether it has the form of annex 3
 */
public record HttpForm(List<Parameter> parameters, boolean bracketed) {
    private static final Pattern LINE = Pattern.compile("\\s*<?(\\w+)>?\\s*=(?:\\s*<(.*)>\\s*|(.*))");

    /** One line. */
    public record Parameter(String name, String value) {}

    public HttpForm {
        parameters = List.copyOf(parameters);
    }

    /** Reads a body, which is GBK. */
    public static HttpForm parse(Bytes body) throws MalformedException {
        List<Parameter> parameters = new ArrayList<>();
        String text = body.toText(Piece.GB18030);
        for (String line : text.lines().filter(line -> !line.isBlank()).toList()) {
            Matcher parts = LINE.matcher(line);
            if (!parts.matches()) {
                throw new MalformedException(text.indexOf(line), "a line of the form name=value", "another");
            }
            parameters.add(new Parameter(
                    parts.group(1),
                    parts.group(2) != null ? parts.group(2) : parts.group(3).strip()));
        }
        return new HttpForm(parameters, text.stripLeading().startsWith("<"));
    }

    /** Returns a PDU in the form of the tables. */
    public static HttpForm of(SgipPdu pdu) {
        return new HttpForm(HttpBodies.parameters(pdu), false);
    }

    public SgipPdu toPdu() throws MalformedException {
        return HttpBodies.read(this);
    }

    /** Returns the response to this request, with its sequence number just as it came. */
    public HttpForm reply(SgipPdu response) {
        return new HttpForm(
                HttpBodies.parameters(response).stream()
                        .map(line -> line.name().equals("SequenceNumber")
                                ? new Parameter(line.name(), get(line.name()))
                                : line)
                        .toList(),
                bracketed);
    }

    /** Returns the response to a request that could not be read. */
    public HttpForm refusal(int result) {
        long command = get("CommandId").matches("\\p{XDigit}{1,8}") ? Long.parseLong(get("CommandId"), 16) : 0;
        return reply(new SgipPdu(command | Pdu.RESPONSE, new Sequence(0, 0, 0), new Result(result), SgipPdu.RESERVE));
    }

    /** Returns the answer for the telephone that a provider may put in its response to a Deliver (clause 3.7.1). */
    public Optional<Submit> answer() throws MalformedException {
        return get("MessageContent").isEmpty() || get("UserNumber").isEmpty()
                ? Optional.empty()
                : Optional.of(HttpBodies.submit(this).with(Submit.REPORT_NEVER, "", Submit.PROVIDER_PAYS));
    }

    /** Returns the first parameter of a name, in any case; empty if there is none. */
    public String get(String name) {
        return all(name).stream().findFirst().orElse("");
    }

    public Bytes encode() {
        String form = bracketed ? "<%s>=<%s>\r\n" : "%s=%s\r\n";
        return Bytes.copyOf(parameters.stream()
                .map(line -> String.format(
                        Locale.ROOT, form, line.name(), line.value().replaceAll("[\r\n]", " ")))
                .collect(Collectors.joining())
                .getBytes(Piece.GB18030));
    }

    List<String> all(String name) {
        return parameters.stream()
                .filter(line -> line.name().equalsIgnoreCase(name))
                .map(Parameter::value)
                .toList();
    }
}
