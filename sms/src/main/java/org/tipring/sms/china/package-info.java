/**
 * YD/T 1248.2, the fixed-line SMS of China.
 *
 * <p>Whoever called, the centre commands and the telephone only replies. The centre opens with the CAS tone, and the
 * telephone's answer says whether it will reply in FSK or in DTMF. No other implementation or recording was found, and
 * the standard's flow charts are lost, so docs/sms.md lists what is assumed.
 *
 * <pre>{@code
 * var centre = new ChinaCentre(Scripts.downloading(ChinaMessages.downloads(message).parts()), LineSettings.DEFAULT);
 * var phone = new ChinaTerminal(handset, Uplink.FSK, LineSettings.DEFAULT);
 * }</pre>
 */
package org.tipring.sms.china;
