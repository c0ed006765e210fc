/**
 * Photographs among the codes of a page (ETS 300 177): a header that says where the picture goes, then a JPEG in blocks.
 * This package does the syntax, and supplies the tables that a JPEG may leave to the terminal. Pixels are decoded and
 * encoded in {@code formats.photo}.
 *
 * <pre>{@code
 * PhotoHeader header = Profile.P1.header(new Area(80, 50, 160, 120));
 * Bytes page = text.concat(Photo.of(header, jpeg).toEntities(Translation.NONE));
 * List<Photo> seen = PhotoReader.photos(page);
 * }</pre>
 */
@NullMarked
package org.tipring.videotex.photo;

import org.jspecify.annotations.NullMarked;
