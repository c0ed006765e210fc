/**
 * The pixels of videotex photographs (ETS 300 177), through Image I/O. The syntax is in {@code videotex.photo}.
 *
 * <pre>{@code
 * Bytes entities = PhotoEncoder.DEFAULT.encodeWithin(picture, 3600);
 * Picture seen = PhotoDecoder.decode(PhotoReader.photos(entities).get(0)).orElseThrow().picture();
 * }</pre>
 */
@NullMarked
package org.tipring.formats.photo;

import org.jspecify.annotations.NullMarked;
