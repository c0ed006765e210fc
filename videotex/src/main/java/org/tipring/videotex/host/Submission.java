package org.tipring.videotex.host;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A form as the caller sent it.
 *
 * @param page the page that the form was on
 * @param values by field name, in the form's order, without the secret ones
 */
public record Submission(String page, Map<String, String> values, Map<String, String> secrets) {
    public Submission {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        secrets = Map.copyOf(secrets);
    }

    @Override
    public String toString() {
        return page + " " + values;
    }
}
