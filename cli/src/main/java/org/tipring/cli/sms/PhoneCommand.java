package org.tipring.cli.sms;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.Status;
import org.tipring.cli.dial.SipOptions;
import org.tipring.core.Printable;
import org.tipring.exchange.config.Setting;
import org.tipring.exchange.terminal.SmsPhone;
import org.tipring.sms.Address;
import org.tipring.sms.line.CentreNumber;
import org.tipring.sms.line.LineProtocol;
import org.tipring.sms.message.Content;
import org.tipring.sms.message.Options;
import org.tipring.sms.message.Party;
import org.tipring.sms.message.ShortMessage;
import org.tipring.transport.Addresses;
import org.tipring.transport.Caller;
import org.tipring.transport.Network;
import org.tipring.transport.Stages;
import org.tipring.transport.Workers;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.access.Networks;
import org.tipring.transport.access.Secret;
import org.tipring.transport.sip.Bindings;
import org.tipring.transport.sip.Destination;
import org.tipring.transport.sip.SipEndpoint;
import org.tipring.transport.sip.SipSettings;
import org.tipring.transport.sip.Trunk;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Is an SMS telephone. */
@Command(
        name = "phone",
        description = "Be an SMS telephone, with a real modem, on a SIP line.",
        footer = {
            "",
            "With no TEXT it stays on the line, shows what comes, and sends each line typed as NUMBER TEXT.",
            "  tipring sms phone --from 202",
            "  tipring sms phone --from 201 --to 202 --report 'Hello'"
        })
final class PhoneCommand implements Callable<Integer> {
    private static final Duration TIME_TO_REGISTER = Duration.ofSeconds(35);

    private final Console console;
    private final AtomicInteger references = new AtomicInteger(new SecureRandom().nextInt(256));
    private final AtomicInteger arrivals = new AtomicInteger();
    private volatile boolean disappointed;

    @Parameters(paramLabel = "TEXT", arity = "0..1", description = "A message to send.")
    @Nullable
    String text;

    @Option(names = "--to", paramLabel = "NUMBER", description = "Its recipient.")
    @Nullable
    String to;

    @Option(names = "--report", description = "Ask for a status report, and wait for it.")
    boolean report;

    @Option(names = "--protocol", paramLabel = "1|2|chinese", description = "The line protocol (1).")
    String protocolWord = "1";

    @Option(
            names = "--centre",
            paramLabel = "ADDRESS",
            description = "sip:NUMBER@HOST, or a number on this machine's exchange (1709, 1710 or 1711).")
    @Nullable
    String centre;

    @Option(
            names = "--subaddress",
            paramLabel = "N",
            description = "Which telephone on the line this is (0; 1 in Protocol 2).")
    @Nullable
    Integer subaddress;

    @Option(names = "--count", paramLabel = "N", description = "Stop after this many messages and reports have come.")
    @Nullable
    Integer count;

    @Option(names = "--timeout", paramLabel = "TIME", description = "The longest to wait for them (2m).")
    String timeout = "2m";

    @Mixin
    SipOptions sip = new SipOptions();

    PhoneCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        LineProtocol protocol = LineProtocol.byWord().get(protocolWord.toLowerCase(Locale.ROOT));
        if (protocol == null || (text == null) != (to == null)) {
            throw new IllegalArgumentException(
                    protocol == null ? "--protocol is 1, 2 or chinese" : "give a text together with --to");
        }
        String number = sip.number()
                .orElseThrow(() -> new IllegalArgumentException("give this telephone a number with --from"));
        Destination exchange = sip.destination(Objects.requireNonNullElse(centre, protocol.usualNumber()));
        CentreNumber centreNumber = new CentreNumber(
                exchange.number(), Objects.requireNonNullElse(subaddress, protocol == LineProtocol.TWO ? 1 : 0));
        Trunk line = new Trunk(
                "line",
                exchange.server(),
                exchange.isTcp(),
                Addresses.show(exchange.server()),
                Optional.of(sip.credentials().orElse(new Credentials(number, new Secret("")))),
                true,
                Networks.NONE,
                Optional.empty());
        CompletableFuture<SmsPhone> made = new CompletableFuture<>();
        try (Network network = new Network();
                SipEndpoint endpoint = new SipEndpoint(
                        network,
                        SipSettings.forCalling(exchange.server(), List.of(line)),
                        Bindings.inMemory(),
                        call -> call.await(made, phone -> phone.incoming(call), never -> {}))) {
            SmsPhone phone = new SmsPhone(
                    protocol,
                    centreNumber,
                    dialled -> endpoint.call(exchange.withNumber(dialled), Caller.of(number), network.nextLoop()),
                    new Display());
            made.complete(phone);
            Workers.waitUntil(() -> !endpoint.trunks().get(0).detail().equals("registering"), TIME_TO_REGISTER);
            if (!endpoint.trunks().get(0).usable()) {
                throw new IOException("cannot register with " + Addresses.show(exchange.server()) + ": "
                        + endpoint.trunks().get(0).detail());
            }
            return use(phone, number);
        }
    }

    private int use(SmsPhone phone, String number) throws IOException {
        Duration patience = Setting.parseDuration(timeout);
        if (!send(phone, text == null || to == null ? Optional.empty() : Optional.of(message(to, text)))) {
            return Status.NEGATIVE;
        }
        if (text == null) {
            console.err()
                    .println("Telephone " + number + " is on the line."
                            + (count == null ? " Type NUMBER TEXT to send, or Ctrl-C to stop." : ""));
        }
        if (text == null && count == null) {
            converse(phone);
        }
        int wanted = count != null ? count : text == null ? Integer.MAX_VALUE : report ? 1 : 0;
        boolean came = Workers.waitUntil(
                () -> arrivals.get() >= wanted, wanted == Integer.MAX_VALUE ? Duration.ofDays(36_500) : patience);
        Workers.waitUntil(phone.idle()::isDone, patience);
        if (!came) {
            console.complain("nothing more came within " + timeout);
        }
        return came && !disappointed ? Status.DONE : Status.NEGATIVE;
    }

    private void converse(SmsPhone phone) throws IOException {
        BufferedReader keyboard = new BufferedReader(new InputStreamReader(console.in(), StandardCharsets.UTF_8));
        for (String typed = keyboard.readLine(); typed != null; typed = keyboard.readLine()) {
            String[] words = typed.strip().split("\\s+", 2);
            try {
                if (words.length == 2) {
                    send(phone, Optional.of(message(words[0], words[1])));
                } else {
                    console.complain("type a number, a space and the text");
                }
            } catch (IllegalArgumentException mistake) {
                console.complain(String.valueOf(mistake.getMessage()));
            }
        }
    }

    private ShortMessage message(String recipient, String body) {
        return ShortMessage.to(Address.of(recipient), Content.of(body))
                .with(Options.NONE
                        .withReference(references.addAndGet(1 + body.length() / 60) & 0xFF)
                        .withReport(report));
    }

    private boolean send(SmsPhone phone, Optional<ShortMessage> message) {
        try {
            phone.send(message).join().forEach(loss -> console.complain("this protocol loses " + loss));
            message.ifPresent(sent -> show("Sent to " + sent.requireRecipient()));
            return true;
        } catch (CompletionException failure) {
            console.complain(Stages.explain(failure));
            return false;
        }
    }

    private synchronized void show(String line) {
        try {
            console.print(Printable.escape(line) + "\n");
        } catch (IOException readerGone) {
            disappointed = true;
        }
    }

    private final class Display implements SmsPhone.Listener {
        @Override
        public boolean message(ShortMessage message) {
            show("From " + message.from().map(Party::toString).orElse("unknown") + ": "
                    + message.content().text());
            arrivals.incrementAndGet();
            return true;
        }

        @Override
        public void report(
                int reference, String recipient, org.tipring.sms.tpdu.Status.Outcome outcome, String detail) {
            show("Report on the message to " + recipient + ": " + detail);
            if (outcome != org.tipring.sms.tpdu.Status.Outcome.COMPLETED) {
                disappointed = true;
            }
            arrivals.incrementAndGet();
        }
    }
}
