/**
 * NAPLPS pages to pictures, and pictures and SVG to NAPLPS pages.
 *
 * <pre>{@code
 * Bytes page = SvgPage.of(svgFile, warnings::add);
 * Bytes gif = NaplpsRenderer.DEFAULT.render(page, RenderFormat.GIF, "logo", warnings::add);
 * }</pre>
 */
@NullMarked
package org.tipring.formats.naplps;

import org.jspecify.annotations.NullMarked;
