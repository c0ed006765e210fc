package org.tipring.fuzz;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.gateway.Timers;
import org.tipring.gateway.sgip.Sequence;
import org.tipring.gateway.sgip.SgipLink;
import org.tipring.gateway.smgp.Dialect;
import org.tipring.gateway.smgp.SmgpLink;
import org.tipring.transport.serial.SerialTargets;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.host.Blank;
import org.tipring.videotex.host.Correction;
import org.tipring.videotex.host.Form;
import org.tipring.videotex.host.Host;
import org.tipring.videotex.host.HostEvent;
import org.tipring.videotex.host.HostFrame;
import org.tipring.videotex.host.MinitelHost;
import org.tipring.videotex.host.NaplpsHost;
import org.tipring.videotex.host.PageReply;
import org.tipring.videotex.host.PrestelHost;
import org.tipring.videotex.minitel.correction.CorrectionReceiver;
import org.tipring.videotex.minitel.terminal.MinitelTerminal;
import org.tipring.videotex.minitel.terminal.Port;
import org.tipring.videotex.minitel.terminal.TerminalEvent;
import org.tipring.videotex.minitel.terminal.TerminalInput;
import org.tipring.videotex.minitel.terminal.Transmission;
import org.tipring.videotex.naplps.Profile;
import org.tipring.videotex.naplps.terminal.NaplpsTerminal;
import org.tipring.videotex.sbv.Capabilities;
import org.tipring.videotex.sbv.Result;
import org.tipring.videotex.sbv.SbvChannel;
import org.tipring.videotex.sbv.SbvEvent;
import org.tipring.videotex.telesoftware.Downloader;
import org.tipring.videotex.telesoftware.LineEnd;
import org.tipring.videotex.x25.PadMessage;
import org.tipring.videotex.x25.TranspacPad;

/** The ends of protocols, as a stranger on the line would meet them. */
final class MachineTargets {
    private static final HostFrame MENU =
            HostFrame.of(Bytes.ofLatin1("\fMenu")).withLinks(Map.of("1", "form", "2", "missing"));
    private static final HostFrame FORM = HostFrame.of(Bytes.ofLatin1("\fForm"))
            .withForm(new Form(List.of(Blank.of("name", 3, 1, 10), Blank.of("town", 4, 30, 5)), "index"));

    private MachineTargets() {}

    static void addTo(Map<String, Target> targets) {
        targets.put(
                "gateway-link",
                MessageTargets.anyOf(
                        input -> Conversation.hold(
                                SgipLink.server(
                                        Timers.SGIP,
                                        () -> new Sequence(1, 1, 1),
                                        (bind, node) -> SgipLink.Admission.GRANTED,
                                        true),
                                input),
                        input -> Conversation.hold(
                                SmgpLink.gateway(
                                        Timers.SMGP, login -> new SmgpLink.Admission.Admitted("secret", Dialect.V3)),
                                input)));
        targets.put(
                "host",
                MessageTargets.anyOf(
                        input -> host(new MinitelHost("index", Correction.ON_REQUEST), input),
                        input -> host(new MinitelHost("index", Correction.ALWAYS), input),
                        input -> host(new NaplpsHost("index", 0), input),
                        input -> host(new PrestelHost("index", "Tipring"), input)));
        targets.put(
                "terminal",
                MessageTargets.anyOf(
                        MachineTargets::minitel,
                        input -> Conversation.hold(new CorrectionReceiver(), input),
                        input -> Conversation.hold(new NaplpsTerminal(Profile.STANDARD, drawing -> {}), input),
                        SerialTargets::attachments));
        targets.put("telesoftware", input -> Conversation.hold(new Downloader(LineEnd.LF, 2), input));
        targets.put("pad", MachineTargets::pad);
        targets.put("x25", MachineTargets::syntaxBased);
    }

    private static void host(Host host, Bytes input) {
        Conversation.hold(
                host,
                input,
                EvenParity::add,
                (event, now) -> event instanceof HostEvent.Wanted wanted
                        ? Optional.of(host.answer(page(wanted.page()), now))
                        : Optional.empty());
    }

    private static PageReply page(String name) {
        return switch (name) {
            case "index" -> new PageReply.Found(List.of(MENU, MENU));
            case "form" -> PageReply.of(FORM);
            default -> PageReply.MISSING;
        };
    }

    private static void minitel(Bytes input) {
        MinitelTerminal terminal = new MinitelTerminal();
        Conversation.<TerminalInput, Transmission, TerminalEvent>hold(
                terminal,
                input,
                piece -> piece.length() == 1
                        ? new TerminalInput.Carrier(piece.get(0) % 2 == 0)
                        : new TerminalInput.Received(
                                piece.length() % 2 == 0 ? Port.MODEM : Port.SOCKET, EvenParity.add(piece)),
                (event, now) -> Optional.empty());
        terminal.screen().words();
    }

    private static void pad(Bytes input) {
        new TranspacPad(new TranspacPad.Surroundings() {
                    @Override
                    public void forward(Bytes data) {}

                    @Override
                    public void show(Bytes text) {}

                    @Override
                    public List<PadMessage.Setting> configure(PadMessage message) {
                        return message.settings();
                    }
                })
                .type(input);
    }

    private static void syntaxBased(Bytes input) {
        SbvChannel channel = SbvChannel.called(Capabilities.ACCESS_POINT);
        Conversation.hold(
                channel,
                input,
                piece -> piece,
                (event, now) -> event instanceof SbvEvent.Incoming
                        ? Optional.of(channel.accept(Result.SUCCESSFUL, now))
                        : Optional.empty());
    }
}
