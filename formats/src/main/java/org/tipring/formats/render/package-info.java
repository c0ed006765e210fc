/**
 * Draws a videotex page into a file: a picture, an animation, a web page, text or JSON.
 *
 * <p>The dots and the markup come from {@code org.tipring.videotex.draw}. This package adds what needs a library, and
 * the passing of time.
 *
 * <pre>{@code
 * Bytes gif = Renderer.DEFAULT.render(page, RenderFormat.GIF, "meteo");
 * }</pre>
 */
package org.tipring.formats.render;
