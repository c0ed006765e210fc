package org.tipring.gateway.smgp;

import org.tipring.core.Bytes;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;

/** A day's totals (clause 5.3.3.12). MT is towards telephones, and MO from them. */
public record QueryResponse(Query query, long messages, long recipients, Counts mt, Counts mo, Bytes reserve)
        implements SmgpBody {

    /** How the messages in one direction stand. */
    public record Counts(long delivered, long waiting, long failed) {
        private static Layout.Of<Counts> layout(String direction) {
            return at -> new Counts(
                    at.u32(direction + "_Scs", Counts::delivered),
                    at.u32(direction + "_WT", Counts::waiting),
                    at.u32(direction + "_FL", Counts::failed));
        }
    }

    static QueryResponse layout(Layout<QueryResponse> at) throws MalformedException {
        return new QueryResponse(
                at.part(QueryResponse::query, Query::layout),
                at.u32("MT_TLMsg", QueryResponse::messages),
                at.u32("MT_Tlusr", QueryResponse::recipients),
                at.part(QueryResponse::mt, Counts.layout("MT")),
                at.part(QueryResponse::mo, Counts.layout("MO")),
                at.octets("Reserve", 8, QueryResponse::reserve));
    }
}
