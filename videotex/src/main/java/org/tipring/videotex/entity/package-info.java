/**
 * The picture entities of ISO/IEC 9281, which carry photographs (ETS 300 177) and sound (ETS 300 149) among the codes of
 * a page. An entity declares its length, so its data may have any value and a terminal can skip it unread.
 *
 * <pre>{@code
 * EntityReader reader = new EntityReader(Entity.AUDIO, sounds::add, display::write);
 * reader.accept(page);
 * }</pre>
 */
@NullMarked
package org.tipring.videotex.entity;

import org.jspecify.annotations.NullMarked;
