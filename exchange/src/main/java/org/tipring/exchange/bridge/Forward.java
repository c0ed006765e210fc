package org.tipring.exchange.bridge;

import java.util.Map;
import org.tipring.exchange.calls.LiveCall;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.service.Answerer;
import org.tipring.exchange.service.Dialler;
import org.tipring.exchange.service.ServiceType;
import org.tipring.transport.AudioCall;
import org.tipring.transport.Release;
import org.tipring.transport.sip.Destination;
import org.tipring.transport.sip.Trunk;

/**
 * Passes a call on through a trunk. That costs money, so only a caller who has proved to have an account may.
 *
 * @param strip how many of the dialled digits to drop, before {@code prefix} is put in their place
 */
public record Forward(Trunk trunk, int strip, String prefix, Dialler dialler) implements Answerer {
    public static ServiceType.Plan read(String number, Table table, Map<String, Trunk> trunks) throws ConfigException {
        Trunk trunk = table.get("trunk").choice(trunks);
        int strip = table.get("strip").integer(0, 32, 0);
        String prefix = table.get("prefix").text("");
        return facilities -> new Forward(trunk, strip, prefix, facilities.dialler());
    }

    @Override
    public void answer(LiveCall call) {
        String dialled = call.call().info().dialled();
        if (call.call().info().account().isEmpty()) {
            call.call().hangUp(Release.Cause.FORBIDDEN.because("dialling out needs an account"));
        } else if (!dialled.matches("\\+?[0-9*#]+") || dialled.length() <= strip) {
            call.call().hangUp(Release.Cause.UNKNOWN_NUMBER.because("that is no telephone number"));
        } else {
            join(call, trunk.destination(prefix + dialled.substring(strip)), dialler);
        }
    }

    /** Rings a destination, and answers the caller when it does. */
    public static void join(LiveCall call, Destination destination, Dialler dialler) {
        call.audio()
                .ifPresent(first -> dialler.call(destination, call.caller(), first.loop())
                        .ifPresentOrElse(
                                onward -> {
                                    AudioCall second = onward.audio().orElseThrow();
                                    PatchCord cord = new PatchCord();
                                    call.note("passed on as call " + onward.id());
                                    onward.assign("forward", true);
                                    first.onEnd(second::hangUp);
                                    second.onEnd(first::hangUp);
                                    second.onAnswer(() -> first.connect(cord.oneEnd()));
                                    first.ring();
                                    second.connect(cord.otherEnd());
                                },
                                () -> first.hangUp(Release.Cause.UNREACHABLE.because("SIP is turned off"))));
    }
}
