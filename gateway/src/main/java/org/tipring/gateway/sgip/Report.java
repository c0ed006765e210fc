package org.tipring.gateway.sgip;

import java.util.Map;
import org.tipring.core.Labels;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;

/** How an earlier command stands (clause 4.2.3.5). */
public record Report(Sequence about, int type, String user, int state, int error) implements SgipBody {
    public static final int OF_SUBMIT = 0;
    public static final int OF_DELIVER = 1;
    public static final int DELIVERED = 0;
    public static final int WAITING = 1;
    public static final int FAILED = 2;

    private static final Map<Integer, String> TYPES = Labels.of("of a Submit; of a forwarded Deliver");
    private static final Map<Integer, String> STATES = Labels.of("delivered; waiting; failed");

    public String describe() {
        return STATES.getOrDefault(state, "state " + state) + (state == FAILED ? ", " + Result.describe(error) : "");
    }

    static Report layout(Layout<Report> at) throws MalformedException {
        return new Report(
                at.part(Report::about, Sequence.layout("SubmitSequence")),
                at.u8("ReportType", Report::type, TYPES),
                at.text("UserNumber", NUMBER, Report::user),
                at.u8("State", Report::state, STATES),
                at.u8("ErrorCode", Report::error, Result.MEANINGS));
    }
}
