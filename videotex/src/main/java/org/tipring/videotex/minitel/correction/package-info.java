/**
 * The error-correction procedure (PCE), which guards what a server sends to a Minitel.
 *
 * <p>Data goes in blocks with a CRC. The terminal repairs one wrong bit, and otherwise asks for everything from the
 * bad block on. {@link org.tipring.videotex.minitel.correction.CorrectionSender} is the server's end and {@link
 * org.tipring.videotex.minitel.correction.CorrectionReceiver} the terminal's. The 1981 specification names the
 * procedure but does not define it; the figures are from the Minitel 1B's (STUM).
 *
 * <pre>{@code
 * CorrectionSender sender = new CorrectionSender();
 * line.write(sender.start(now).output());
 * line.write(sender.send(page, now).output());   // and again at each deadline, and for whatever the terminal says
 * }</pre>
 */
package org.tipring.videotex.minitel.correction;
