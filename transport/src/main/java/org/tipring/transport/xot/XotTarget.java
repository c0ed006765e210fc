package org.tipring.transport.xot;

import java.net.URI;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tipring.videotex.sbv.Establish;
import org.tipring.videotex.sbv.ParameterType;
import org.tipring.videotex.sbv.Parameters;

/** The part of an {@code xot://} address that follows the host: {@code /ADDRESS}, {@code /NAME} or both, and {@code ?DATA}. */
public final class XotTarget {
    private static final Pattern PATH = Pattern.compile("(?:/(\\d{1,15}))?(?:/([^/]*[^/\\d][^/]*|(?<=\\d/)[^/]+))?/?");

    private XotTarget() {}

    /**
     * Returns the call that an address asks for.
     *
     * @throws IllegalArgumentException if it is not of that form, or does not fit in a call
     */
    public static Establish parse(URI address) {
        Matcher path = PATH.matcher(address.getPath());
        if (!path.matches()) {
            throw new IllegalArgumentException(
                    "an XOT address is xot://host/ADDRESS, xot://host/NAME or xot://host/ADDRESS/NAME; an X.25 address has at most 15 digits");
        }
        String name = path.group(2);
        Parameters selection = name == null
                ? Parameters.NONE
                : Parameters.of(
                        (name.matches("\\d+") ? ParameterType.APPLICATION_ADDRESS : ParameterType.APPLICATION_SELECTION)
                                .of(name));
        Establish request = Establish.to(
                Objects.requireNonNullElse(path.group(1), ""),
                address.getQuery() == null
                        ? selection
                        : selection.with(ParameterType.APPLICATION_DATA.of(address.getQuery())));
        return Establish.in(request.toCall());
    }
}
