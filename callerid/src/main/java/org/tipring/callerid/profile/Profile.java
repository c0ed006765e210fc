package org.tipring.callerid.profile;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.tipring.modem.BurstFormat;
import org.tipring.modem.FskMode;
import org.tipring.modem.Signal;

/** The networks whose rules are known. Where a network's document is silent, ETSI's limit applies. */
public enum Profile {
    ETSI("etsi", Etsi.network()),
    BT("bt", Bt.network()),
    FRANCE_TELECOM("france", FranceTelecom.network()),
    TELENET("telenet", Etsi.telenet()),
    BELLCORE("bellcore", Bellcore.network());

    private final String id;

    @SuppressWarnings("ImmutableEnumChecker") // nothing outside this package can reach its maps
    private final Network network;

    Profile(String id, Network network) {
        this.id = id;
        this.network = network;
    }

    /** Returns its name on the command line. */
    public String id() {
        return id;
    }

    public FskMode mode() {
        return network.mode();
    }

    /** Returns the sequences that the network uses, the usual one first. */
    public List<Alerting> alertings() {
        return network.alertings();
    }

    public String alertingClause() {
        return network.alertingClause();
    }

    public Ringing ringing() {
        return network.ringing();
    }

    public Coding coding() {
        return network.coding();
    }

    /** Returns the limit that applies in a sequence, if the network sets one. */
    public Optional<Limit> limit(Quantity quantity, Alerting alerting) {
        Limit offHook = alerting == Alerting.OFF_HOOK ? network.offHook().get(quantity) : null;
        return Optional.ofNullable(offHook != null ? offHook : network.onHook().get(quantity));
    }

    /** Returns what a sender uses; 0 for a step that the network does not have. */
    public double nominal(Quantity quantity, Alerting alerting) {
        return limit(quantity, alerting).map(Limit::nominal).orElse(0.0);
    }

    /** As {@link #nominal}, for a time. */
    public Duration time(Quantity quantity, Alerting alerting) {
        return Duration.ofNanos(Math.round(nominal(quantity, alerting) * 1e6));
    }

    /** Returns how the network wraps a frame. */
    public BurstFormat burstFormat(Alerting alerting) {
        return new BurstFormat(
                mode(),
                nominal(Quantity.FSK_LEVEL, alerting),
                (int) nominal(Quantity.SEIZURE_BITS, alerting),
                (int) nominal(Quantity.MARK_BITS, alerting),
                1,
                (int) nominal(Quantity.TRAILING_BITS, alerting));
    }

    /** Returns the dual-tone alert: DT-AS on-hook, CAS off-hook. */
    public Signal.Tone alert(Alerting alerting) {
        return Signal.alert(nominal(Quantity.ALERT_LEVEL, alerting), time(Quantity.ALERT_DURATION, alerting));
    }
}
