/**
 * Sound among the codes of a page (ETS 300 149): a header that names a codec, then blocks that a terminal without sound
 * skips by their length. This package does the framing; the codecs are in {@code modem.codec}.
 *
 * <pre>{@code
 * Bytes page = text.concat(new Clip(SoundHeader.DEFAULT, adpcm, true).toEntities());
 * List<Clip> heard = SoundReader.clips(page);
 * }</pre>
 */
@NullMarked
package org.tipring.videotex.audio;

import org.jspecify.annotations.NullMarked;
