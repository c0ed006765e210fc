package org.tipring.gateway.sgip;

import org.tipring.core.Layout;
import org.tipring.core.MalformedException;

/** UserRpt, which tells a provider a {@link UserStatus} (clause 4.3.3). */
public record UserReport(String provider, String user, int condition) implements SgipBody {
    static UserReport layout(Layout<UserReport> at) throws MalformedException {
        return new UserReport(
                at.text("SPNumber", NUMBER, UserReport::provider),
                at.text("UserNumber", NUMBER, UserReport::user),
                at.u8("UserCondition", UserReport::condition, UserStatus.MEANINGS));
    }
}
