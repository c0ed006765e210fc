package org.tipring.cli.dial;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.access.Secret;
import org.tipring.transport.sip.Destination;
import picocli.CommandLine.Option;

/** Who is calling by SIP. */
public final class SipOptions {
    private static final String PASSWORD = "TIPRING_PASSWORD";
    private static final String LOCAL_EXCHANGE = "127.0.0.1:5062";

    @Option(names = "--from", paramLabel = "NUMBER", description = "The number to call from.")
    @Nullable
    String from;

    @Option(
            names = "--user",
            paramLabel = "NAME",
            description = "The SIP account. Its password is read from " + PASSWORD + ".")
    @Nullable
    String user;

    public SipOptions() {}

    /** Reads a SIP address, or a number alone, which is on this machine's exchange. */
    public Destination destination(String address) {
        return Destination.of(
                address.matches("\\+?\\d+") ? "sip:" + address + "@" + LOCAL_EXCHANGE : address, credentials());
    }

    public Optional<String> number() {
        return Optional.ofNullable(from != null ? from : user);
    }

    public Optional<Credentials> credentials() {
        String password = System.getenv(PASSWORD);
        if (user != null && password == null) {
            throw new IllegalArgumentException(
                    "put the password for " + user + " in the environment variable " + PASSWORD);
        }
        return Optional.ofNullable(user)
                .map(name -> new Credentials(name, new Secret(Objects.requireNonNull(password))));
    }
}
