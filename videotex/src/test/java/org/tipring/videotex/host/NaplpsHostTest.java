package org.tipring.videotex.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tipring.core.Bytes;
import org.tipring.core.Step;
import org.tipring.videotex.naplps.NaplpsBuilder;
import org.tipring.videotex.naplps.Profile;
import org.tipring.videotex.naplps.code.Control;
import org.tipring.videotex.naplps.draw.Transcript;
import org.tipring.videotex.naplps.terminal.FieldReply;
import org.tipring.videotex.naplps.terminal.NaplpsTerminal;
import org.tipring.videotex.naplps.terminal.ServiceKey;
import org.tipring.videotex.screen.Position;

/** A host and a terminal, joined by a line that takes no time. */
class NaplpsHostTest {
    private static final Form FORM = new Form(
            List.of(
                    Blank.of("name", 5, 2, 10).asRequired(),
                    new Blank("pin", new Position(8, 2), 4, Blank.Kind.SECRET, false)),
            "thanks");

    private final Transcript screen = new Transcript();
    private final NaplpsTerminal terminal = new NaplpsTerminal(Profile.STANDARD, screen);
    private final Map<String, HostFrame> site = new HashMap<>(Map.of(
            "index", page("Home").withLinks(Map.of("1", "form")),
            "form", page("Sign").withForm(FORM),
            "thanks", page("Thanks")));
    private final List<Submission> forms = new ArrayList<>();
    private final Deque<Runnable> line = new ArrayDeque<>();
    private NaplpsHost host = new NaplpsHost("index", 0);
    private Duration now = Duration.ZERO;
    private int sent;
    private boolean ended;

    private static HostFrame page(String text) {
        return HostFrame.of(new NaplpsBuilder().text(10, 180, text).toBytes());
    }

    private void fromHost(Step<HostOutput, HostEvent> step) {
        for (HostOutput output : step.output()) {
            Bytes codes = ((HostOutput.Codes) output).codes();
            sent += codes.length();
            line.add(() -> fromTerminal(terminal.receive(codes, now)));
            line.add(() -> fromHost(host.drained(now)));
        }
        for (HostEvent event : step.events()) {
            ended |= event instanceof HostEvent.Ended;
            if (event instanceof HostEvent.Wanted wanted) {
                wanted.submission().ifPresent(forms::add);
                HostFrame frame = site.get(wanted.page());
                fromHost(host.answer(frame == null ? PageReply.MISSING : PageReply.of(frame), now));
            }
        }
    }

    private void fromTerminal(Step<Bytes, NaplpsTerminal.Event> step) {
        step.output().forEach(codes -> fromHost(host.receive(codes, now)));
    }

    private List<String> settle() {
        while (!line.isEmpty()) {
            line.remove().run();
        }
        return screen.lines();
    }

    private List<String> start() {
        fromHost(host.start(now));
        return settle();
    }

    private List<String> enter(String text, ServiceKey key) {
        fromTerminal(terminal.type(text, now));
        fromTerminal(terminal.press(key, now));
        return settle();
    }

    @Test
    void fieldsAreEditedInTheTerminalAndSentTogether() {
        assertThat(start()).containsExactly("Home");
        assertThat(enter("1", ServiceKey.SEND)).containsExactly("Sign");
        assertThat(enter("", ServiceKey.SEND)).contains("Please fill in: name");
        int before = sent;
        assertThat(enter("Zoéx\b", ServiceKey.NEXT)).contains("Zoé");
        assertThat(sent).isEqualTo(before);
        fromTerminal(terminal.type("1234", now));
        assertThat(settle()).noneMatch(text -> text.contains("1234"));
        assertThat(enter("", ServiceKey.SEND)).containsExactly("Thanks");
        assertThat(forms).containsExactly(new Submission("form", Map.of("name", "Zoé"), Map.of("pin", "1234")));
    }

    @Test
    void aTerminalWithNoFieldsIsEchoed() {
        start();
        fromHost(host.receive(Bytes.ofLatin1("1\rAdx\ba\r12"), now));
        assertThat(settle()).containsExactly("Sign", "Ada", "--");
        fromHost(host.receive(Bytes.ofLatin1("\033#1\r"), now));
        assertThat(settle()).containsExactly("Thanks");
        assertThat(forms).containsExactly(new Submission("form", Map.of("name", "Ada"), Map.of("pin", "12")));
    }

    @Test
    void aPagesOwnFieldsAreNamedInOrder() {
        Bytes own = new NaplpsBuilder()
                .field(50, 40, 100, 10)
                .control(Control.UNPROTECT)
                .field(90, 120, 100, 10)
                .control(Control.UNPROTECT)
                .toBytes();
        site.put("index", HostFrame.of(own).withForm(FORM));
        start();
        enter("upper", ServiceKey.NEXT);
        enter("low", ServiceKey.SEND);
        assertThat(forms).containsExactly(new Submission("index", Map.of("name", "upper"), Map.of("pin", "low")));
    }

    @Test
    void keysMoveAboutTheSite() {
        start();
        assertThat(enter("nowhere", ServiceKey.SEND)).containsExactly("Home", "There is no such page.");
        assertThat(enter("thanks", ServiceKey.SEND)).containsExactly("Thanks");
        assertThat(enter("", ServiceKey.BACK)).containsExactly("Home");
        assertThat(enter("bye", ServiceKey.SEND)).contains("Goodbye.");
        assertThat(ended).isTrue();
    }

    @Test
    void aWaitingTerminalHoldsTheHostBack() {
        NaplpsBuilder slow = new NaplpsBuilder().text(10, 180, "First").pause(Duration.ofSeconds(3));
        IntStream.range(0, 3000).forEach(dot -> slow.dot(1, 1));
        site.put("index", HostFrame.of(slow.text(10, 100, "Second").toBytes()));
        assertThat(start()).containsExactly("First");
        assertThat(sent).isBetween(4096, 4300);
        now = Duration.ofSeconds(3);
        fromTerminal(terminal.wake(now));
        assertThat(settle()).containsExactly("First", "Second");
    }

    @Test
    void aKeyCutsShortAPageThatIsWaiting() {
        site.put(
                "index",
                HostFrame.of(new NaplpsBuilder().pause(Duration.ofMinutes(1)).toBytes()));
        start();
        assertThat(enter("thanks", ServiceKey.SEND)).containsExactly("Thanks");
    }

    @Test
    void noiseDoesNotLockTheKeyboard() {
        start();
        fromHost(host.receive(Bytes.of(0x0E, 0x1F), now));
        now = Duration.ofSeconds(6);
        fromHost(host.receive(Bytes.ofLatin1("\rthanks\r"), now));
        assertThat(settle()).containsExactly("Thanks");
    }

    @Test
    void aPaceIsKept() {
        host = new NaplpsHost("index", 120);
        site.put("index", page("x".repeat(500)));
        start();
        while (now.compareTo(Duration.ofSeconds(2)) < 0) {
            now = now.plusMillis(10);
            fromHost(host.wake(now));
            settle();
        }
        assertThat(sent).isBetween(235, 250);
    }

    @Test
    void aReplyMayBeInEightBitsAndRepeatCharacters() {
        assertThat(FieldReply.read(Bytes.fromHex("1F 0F B8 C9E0C0 C8E0C0 41 86 C2 09 42 85 A4 C0C0C0 1A")))
                .singleElement()
                .extracting(FieldReply.Entry::text)
                .isEqualTo("AAA B");
    }
}
