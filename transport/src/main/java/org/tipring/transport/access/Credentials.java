package org.tipring.transport.access;

/** A user name and its password. */
public record Credentials(String user, Secret password) {}
