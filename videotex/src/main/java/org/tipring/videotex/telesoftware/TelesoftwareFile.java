package org.tipring.videotex.telesoftware;

import java.util.regex.Pattern;
import org.tipring.core.Bytes;

/**
 * A file and the name in its header.
 *
 * @param name the sender's text; use {@link #safeName} to store the file
 */
public record TelesoftwareFile(String name, Bytes content) {
    private static final int LONGEST_NAME = 64;
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com[0-9]|lpt[0-9])(\\..*)?");

    /** Returns a name that is a plain, visible file in whatever folder it is put, on any system. */
    public String safeName() {
        String plain = name.strip().replaceAll("[^A-Za-z0-9.!+_-]", "_");
        plain = plain.substring(0, Math.min(plain.length(), LONGEST_NAME)).replaceAll("^[.-]|\\.$", "_");
        return plain.isEmpty() || WINDOWS_DEVICE.matcher(plain).matches() ? "_" + plain : plain;
    }
}
