/**
 * Pictures as values, and the files that hold them.
 *
 * <p>A {@link org.tipring.formats.picture.Picture} is a grid of colours. {@link
 * org.tipring.formats.picture.PictureFiles} reads PNG, JPEG and GIF and writes PNG, and {@link
 * org.tipring.formats.picture.AnimatedGif} writes moving pictures. The JDK's Image I/O does the coding, in memory and
 * with no display or font; none of its types shows here.
 *
 * <pre>{@code
 * Picture board = Picture.of(8, 8, (x, y) -> (x + y) % 2 == 0 ? 0x000000 : 0xFFFFFF);
 * Bytes png = PictureFiles.png(board.scaled(10));
 * }</pre>
 */
package org.tipring.formats.picture;
