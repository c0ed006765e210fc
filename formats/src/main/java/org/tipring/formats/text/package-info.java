/**
 * Text as people save it, and hex as people paste it.
 *
 * <pre>{@code
 * HexText hex = HexText.parse(Texts.decode(file).orElseThrow());
 * }</pre>
 */
package org.tipring.formats.text;
