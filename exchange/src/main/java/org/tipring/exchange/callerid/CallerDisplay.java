package org.tipring.exchange.callerid;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tipring.callerid.profile.Profile;
import org.tipring.callerid.sequence.OnHookTerminal;
import org.tipring.callerid.sequence.TerminalEvent;
import org.tipring.exchange.calls.LiveCall;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.service.Answerer;
import org.tipring.exchange.service.ServiceType;
import org.tipring.modem.FskBand;
import org.tipring.transport.AudioCall;
import org.tipring.transport.Call;
import org.tipring.transport.Caller;
import org.tipring.transport.Release;
import org.tipring.transport.sip.Trunk;

/**
 * Notes who called, and no more.
 *
 * @param listens whether to answer and listen for a caller ID in the audio, as is needed behind a gateway that passes the
 *     line through; otherwise it lets the call ring, as a second telephone on the same number would
 */
public record CallerDisplay(boolean listens, Profile profile, Duration patience) implements Answerer {
    public static ServiceType.Plan read(String number, Table table, Map<String, Trunk> trunks) throws ConfigException {
        boolean listens = table.get("answer").flag(false);
        CallerDisplay display = new CallerDisplay(
                listens, readProfile(table), table.get("wait").duration(Duration.ofSeconds(listens ? 10 : 90)));
        return facilities -> display;
    }

    static Profile readProfile(Table table) throws ConfigException {
        return table.get("profile")
                .choice(
                        Stream.of(Profile.values()).collect(Collectors.toMap(Profile::id, profile -> profile)),
                        Profile.ETSI);
    }

    @Override
    public boolean identifies(LiveCall call) {
        return listens && call.call() instanceof AudioCall;
    }

    @Override
    public void answer(LiveCall live) {
        Call call = live.call();
        if (!listens || !(call instanceof AudioCall audio)) {
            call.ring();
            call.schedule(patience, () -> call.hangUp(Release.Cause.NO_ANSWER.because("nobody answered")));
            return;
        }
        call.schedule(patience, () -> {
            live.assign("callerid", true);
            call.hangUp(Release.Cause.NORMAL.because("no caller ID was heard"));
        });
        audio.connect(new OnHookTerminal(profile), List.of(FskBand.MAIN), event -> {
            if (event instanceof TerminalEvent.Identified identified) {
                live.identify(Caller.of(identified.callerId().summary()));
                call.hangUp(Release.Cause.NORMAL.because("the caller ID was heard"));
            } else if (event instanceof TerminalEvent.Unreadable unreadable) {
                live.note("a caller ID could not be read: " + unreadable.reason());
            }
        });
    }
}
