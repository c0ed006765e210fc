/**
 * SMGP and SGIP on sockets: a client for content providers, and a gateway for them to test against.
 *
 * <pre>{@code
 * try (GatewayClient client = GatewayClient.connect("smgp://1234:secret@127.0.0.1:8890", System.out::println)) {
 *     client.send("1181234", List.of("13800138000"), "你好");
 * }
 * }</pre>
 */
@NullMarked
package org.tipring.transport.gateway;

import org.jspecify.annotations.NullMarked;
