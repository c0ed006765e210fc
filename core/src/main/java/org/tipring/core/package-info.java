/**
 * The vocabulary of every protocol in Tipring.
 *
 * <p>Data is held in {@link org.tipring.core.Bytes}, read with a {@link org.tipring.core.ByteReader} and written with
 * a {@link org.tipring.core.ByteWriter}. Bad input becomes a {@link org.tipring.core.Fault} that names the place and
 * the cause. A message explains itself as a tree of {@link org.tipring.core.Field}s, so that no viewer needs to know
 * any protocol. Behaviour in time is a {@link org.tipring.core.Protocol}.
 *
 * <pre>{@code
 * ByteReader reader = new ByteReader(Bytes.fromHex("0B01FF"));
 * int type = reader.u8("a parameter type");
 * Bytes value = reader.take(reader.u8("a parameter length"), "the parameter's value");
 * }</pre>
 */
package org.tipring.core;
