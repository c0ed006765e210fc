package org.tipring.callerid.profile;

import java.util.List;
import java.util.Map;
import org.tipring.modem.FskMode;

/**
 * One network's tables.
 *
 * @param alertings those that it uses, the usual one first
 * @param offHook the limits that are added or changed during a call
 */
record Network(
        FskMode mode,
        List<Alerting> alertings,
        String alertingClause,
        Ringing ringing,
        Map<Quantity, Limit> onHook,
        Map<Quantity, Limit> offHook,
        Coding coding) {}
