/**
 * Files, read as streams so that their length does not matter.
 *
 * <p>An {@link org.tipring.formats.Input} can be looked into before it is read, so its kind is found from its contents.
 * A file that cannot be read at all gives an {@link org.tipring.formats.UnreadableException}. One that is damaged
 * partway gives what comes before the damage, and a warning.
 */
package org.tipring.formats;
