package org.tipring.gateway.smgp;

import java.util.Map;
import org.tipring.core.Labels;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;

/**
 * Asks for a day's totals (clause 5.3.3.11).
 *
 * @param day yyyymmdd
 */
public record Query(String day, int type, String service) implements SmgpBody {
    public static final int ALL = 0;
    public static final int ONE_SERVICE = 1;

    private static final Map<Integer, String> TYPES = Labels.of("all services; one service");

    static Query layout(Layout<Query> at) throws MalformedException {
        return new Query(
                at.text("Time", 8, Query::day),
                at.u8("Query_Type", Query::type, TYPES),
                at.text("Query_Code", 10, Query::service));
    }
}
