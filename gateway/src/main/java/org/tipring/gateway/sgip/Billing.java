package org.tipring.gateway.sgip;

import java.util.Map;
import org.tipring.core.Labels;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;

/**
 * What a submission costs (clause 5.3). The values are decimal text, in fen.
 *
 * @param given credit for the user, who has received an advertisement
 * @param agent 0 if the fee is yet to be collected, and 1 if it has been
 */
public record Billing(String company, String service, int type, String fee, String given, int agent) {
    public static final int FREE = 1;
    public static final int PER_MESSAGE = 2;
    public static final int MONTHLY = 3;

    private static final Map<Integer, String> TYPES =
            Labels.of("channel fee only; free; for each message; monthly; collected by the SP");

    public static Billing free(String company) {
        return new Billing(company, "", FREE, "0", "0", 0);
    }

    static Billing layout(Layout<Billing> at) throws MalformedException {
        return new Billing(
                at.text("CorpId", 5, Billing::company),
                at.text("ServiceType", 10, Billing::service),
                at.u8("FeeType", Billing::type, TYPES),
                at.text("FeeValue", 6, Billing::fee),
                at.text("GivenValue", 6, Billing::given),
                at.u8("AgentFlag", Billing::agent));
    }
}
