package org.tipring.videotex.x25;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.core.Labels;
import org.tipring.videotex.Controls;

/**
 * What a Transpac PAD says to its user during a call, as the Minitel's code table has it: DLE begins a command, CR ends
 * it, and a word tells why the call was cleared.
 *
 * <p>The table gives neither the answers nor the profiles. The answers are modelled on X.28's, and PROF is refused.
 */
public final class TranspacPad {
    /** X.3 parameter 1, which says whether DLE begins a command. */
    private static final int RECALL = 1;

    private static final int LONGEST_COMMAND = 128;
    private static final int REMOTE_DTE_OPERATIONAL = 9;
    private static final Pattern READ = Pattern.compile("PAR\\?((?:\\d{1,3},)*\\d{1,3})?");
    private static final Pattern SET = Pattern.compile("SET(\\??)((?:\\d{1,3}:\\d{1,3},)*\\d{1,3}:\\d{1,3})?");

    /** By X.25's clearing cause. Any other is a fault in the network. */
    private static final Map<Integer, String> CLEARING = Labels.of("1=OCC; 3=INV; 9=DER; 11=NA; 13=NP; 17=RPE; 25=PCV");

    /** The terminal and the virtual call. */
    public interface Surroundings {
        /** Sends the host what was typed. */
        void forward(Bytes data);

        /** Sends the terminal an echo or an answer. */
        void show(Bytes text);

        /** Obeys a Read, or a Set and read, and returns the parameters of the indication. */
        List<PadMessage.Setting> configure(PadMessage message);
    }

    private final Surroundings surroundings;
    private @Nullable StringBuilder command;
    private int recall = 1;

    public TranspacPad(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    /** Takes what the terminal sends. */
    public void type(Bytes codes) {
        int from = 0;
        for (int at = 0; at < codes.length(); at++) {
            if (command != null) {
                edit(command, codes.get(at));
                from = at + 1;
            } else if (codes.get(at) == Controls.DLE && recall == 1) {
                forward(codes.slice(from, at));
                command = new StringBuilder();
                from = at + 1;
            }
        }
        forward(codes.slice(from, codes.length()));
    }

    public boolean isTakingCommand() {
        return command != null;
    }

    /** Tells the user that the call has ended. There is no reason if the network was never reached, or was lost. */
    public void wasCleared(Optional<Reason> reason, boolean wasUp) {
        String byHost = wasUp ? "PAP" : "DTE";
        say("LIB "
                + reason.map(why -> why.isFromDte() ? byHost : CLEARING.get(why.cause()))
                        .orElse("NC"));
    }

    /** Tells the user if a reset means that the host is back. */
    public void wasReset(Reason reason) {
        if (reason.cause() == REMOTE_DTE_OPERATIONAL) {
            say("RC");
        }
    }

    private void edit(StringBuilder line, int code) {
        if (code == Controls.CR) {
            command = null;
            say(obey(line.toString()));
        } else if (code == Controls.DLE && line.isEmpty()) {
            command = null;
            forward(Bytes.of(code));
        } else if ((code == Controls.BS || code == Controls.DEL) && !line.isEmpty()) {
            line.setLength(line.length() - 1);
            surroundings.show(Bytes.of(Controls.BS, Controls.SPACE, Controls.BS));
        } else if (code >= Controls.SPACE && code < Controls.DEL && line.length() <= LONGEST_COMMAND) {
            line.append((char) code);
            surroundings.show(Bytes.of(code));
        }
    }

    /** Returns the answer, which is empty if there is none. */
    private String obey(String line) {
        String text = line.replace(" ", "").toUpperCase(Locale.ROOT);
        Matcher read = READ.matcher(text);
        Matcher set = SET.matcher(text);
        if (line.length() > LONGEST_COMMAND || !(read.matches() || set.matches())) {
            return text.isEmpty() ? "" : "ERR";
        }
        String list = read.matches() ? read.group(1) : set.group(2);
        if (list == null) {
            return text.equals("SET") ? "ERR" : describe(all());
        }
        List<PadMessage.Setting> asked =
                Stream.of(list.split(",")).map(TranspacPad::setting).toList();
        if (asked.stream().anyMatch(setting -> setting.isRefused() || setting.value() > 0xFF)) {
            return "ERR";
        }
        boolean confirms = read.matches() || !set.group(1).isEmpty();
        int code = read.matches() ? PadMessage.READ : PadMessage.SET_AND_READ;
        List<PadMessage.Setting> answers = new ArrayList<>();
        asked.forEach(setting -> answers.addAll(configure(code, setting)));
        return describe(answers.stream()
                .filter(answer -> confirms || answer.isRefused())
                .toList());
    }

    private List<PadMessage.Setting> all() {
        List<PadMessage.Setting> all = new ArrayList<>(List.of(new PadMessage.Setting(RECALL, recall)));
        all.addAll(surroundings.configure(PadMessage.of(PadMessage.READ, List.of())));
        return all;
    }

    private List<PadMessage.Setting> configure(int code, PadMessage.Setting setting) {
        if (setting.reference() != RECALL) {
            return surroundings.configure(PadMessage.of(code, List.of(setting)));
        }
        if (setting.value() > 1) {
            return List.of(new PadMessage.Setting(RECALL | PadMessage.Setting.REFUSED, 0));
        }
        recall = code == PadMessage.READ ? recall : setting.value();
        return List.of(new PadMessage.Setting(RECALL, recall));
    }

    private void forward(Bytes data) {
        if (!data.isEmpty()) {
            surroundings.forward(data);
        }
    }

    private void say(String text) {
        surroundings.show(Bytes.ofLatin1(text.isEmpty() ? "\r\n" : "\r\n" + text + "\r\n"));
    }

    private static PadMessage.Setting setting(String item) {
        String[] halves = item.split(":", 2);
        return new PadMessage.Setting(
                Integer.parseInt(halves[0]), halves.length == 2 ? Integer.parseInt(halves[1]) : 0);
    }

    private static String describe(List<PadMessage.Setting> settings) {
        return settings.isEmpty()
                ? ""
                : settings.stream()
                        .map(setting -> setting.number() + ":" + (setting.isRefused() ? "INV" : setting.value()))
                        .collect(Collectors.joining(",", "PAR ", ""));
    }
}
