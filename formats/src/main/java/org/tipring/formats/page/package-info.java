/**
 * The files in which videotex pages are kept, and the texts and pictures that pages are made from.
 *
 * <p>Extensions say little, since Minitel and Prestel both use {@code .vdt}, so {@link
 * org.tipring.formats.page.PageFile#read} goes by content. A Minitel page is always a stream of bytes; a Prestel frame
 * has several {@link org.tipring.formats.page.PageFormat}s. Drawing a page into a file is in {@code formats.render}.
 *
 * <pre>{@code
 * PageFile file = PageFile.read("P100.tti", bytes, Optional.empty());
 * Bytes link = PageFormat.EDIT_TF.write(file.pages());
 * }</pre>
 */
package org.tipring.formats.page;
