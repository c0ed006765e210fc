/**
 * The one event model. Whatever is found, in a file or on a call, is a {@link org.tipring.analyser.event.Finding} at a
 * {@link org.tipring.analyser.event.Place}.
 *
 * <p>Each finding is a record of its own type, for programs, and also describes itself, for views. So a new protocol
 * needs no change to any view.
 */
package org.tipring.analyser.event;
