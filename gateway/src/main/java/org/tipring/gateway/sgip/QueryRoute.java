package org.tipring.gateway.sgip;

import java.util.Map;
import org.tipring.core.Labels;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;

/** Clause 4.2.3.9.1. */
public record QueryRoute(int type, String number, String tag) implements SgipBody {
    public static final int ALL = 0;
    public static final int BY_PROVIDER = 1;
    public static final int BY_RANGE = 2;
    public static final int BY_PROVIDER_AND_TAG = 3;
    public static final int BY_GATEWAY = 4;

    private static final Map<Integer, String> TYPES = Labels.of("all; by SP; by range; by SP and tag; by gateway");

    static QueryRoute layout(Layout<QueryRoute> at) throws MalformedException {
        return new QueryRoute(
                at.u8("QueryType", QueryRoute::type, TYPES),
                at.text("Number", NUMBER, QueryRoute::number),
                at.text("ServiceTag", 10, QueryRoute::tag));
    }
}
