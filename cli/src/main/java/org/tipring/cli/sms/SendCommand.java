package org.tipring.cli.sms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.ApiOptions;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.Status;
import org.tipring.core.Printable;
import org.tipring.exchange.config.Setting;
import org.tipring.formats.text.Texts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Gives the exchange a message. */
@Command(name = "send", description = "Send a message through a running exchange.")
final class SendCommand implements Callable<Integer> {
    private static final int MAX_TEXT = 1 << 20;

    private final Console console;

    @Parameters(paramLabel = "TEXT", description = "The text, or - to read it.")
    String text = "";

    @Option(names = "--to", required = true, paramLabel = "NUMBER", description = "The recipient.")
    String to = "";

    @Option(names = "--from", paramLabel = "SENDER", description = "A number, or a name of up to 11 letters.")
    @Nullable
    String from;

    @Option(names = "--mailbox", paramLabel = "N", description = "Which of the telephones on the recipient's line.")
    @Nullable
    Integer mailbox;

    @Option(names = "--at", paramLabel = "TIME", description = "Not before this, such as 2027-03-15T10:30:00+01:00.")
    @Nullable
    String at;

    @Option(names = "--validity", paramLabel = "TIME", description = "How long to keep trying, such as 2h.")
    @Nullable
    String validity;

    @Option(
            names = "--key",
            paramLabel = "TEXT",
            description = "Send it only once, however often this is run with the same key.")
    @Nullable
    String key;

    @Option(
            names = "--wait",
            paramLabel = "TIME",
            description = "Wait this long for its end, and exit with 1 unless it got there.")
    @Nullable
    String wait;

    @Mixin
    ApiOptions api = new ApiOptions();

    SendCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(wait == null ? Duration.ZERO : Setting.parseDuration(wait));
        String body = text.equals(Console.STANDARD)
                ? Texts.characters(console.read(text, MAX_TEXT))
                        .replaceAll("\r\n?", "\n")
                        .stripTrailing()
                : text;
        String draft = new ObjectMapper()
                .createObjectNode()
                .put("to", to)
                .put("text", body)
                .put("from", from)
                .put("mailbox", mailbox)
                .put("send_at", at)
                .put("validity", validity)
                .toString();
        JsonNode message = api.json(
                "POST", "/messages", draft, key == null ? new String[0] : new String[] {"Idempotency-Key", key});
        while (message.path("finished").isNull() && Instant.now().isBefore(deadline)) {
            Thread.sleep(250);
            message = api.json("GET", "/messages/" + message.path("id").asLong(), "");
        }
        console.print(Printable.escape("Message " + message.path("id").asLong() + " to "
                        + message.path("to").asText() + " by "
                        + message.path("route").asText() + ": " + ListCommand.state(message))
                + "\n");
        message.path("losses").forEach(loss -> console.complain("it lost " + loss.asText()));
        return wait == null || message.path("state").asText().matches("delivered|sent") ? Status.DONE : Status.NEGATIVE;
    }
}
