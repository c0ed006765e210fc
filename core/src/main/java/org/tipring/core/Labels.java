package org.tipring.core;

import java.util.HashMap;
import java.util.Map;

/** Code tables, written compactly. */
public final class Labels {
    private Labels() {}

    /** Reads a table such as {@code "off; on; 8=broken; 0x10=gone"}. A label with no code has the one after the last. */
    public static Map<Integer, String> of(String table) {
        Map<Integer, String> labels = new HashMap<>();
        int code = 0;
        for (String entry : table.split(";", -1)) {
            int equals = entry.indexOf('=');
            code = equals < 0 ? code : Integer.decode(entry.substring(0, equals).strip());
            labels.put(code++, entry.substring(equals + 1).strip());
        }
        return Map.copyOf(labels);
    }
}
