package org.tipring.gateway.sgip;

import java.util.Map;
import org.tipring.core.Labels;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;

/** The billing centre's answer (clause 4.3.2). */
public record UserStatus(int result, int status) implements SgipBody {
    public static final int CANCELLED = 0;
    public static final int SUSPENDED = 1;
    public static final int NORMAL = 2;
    public static final Map<Integer, String> MEANINGS = Labels.of("cancelled; suspended; normal");

    static UserStatus layout(Layout<UserStatus> at) throws MalformedException {
        return new UserStatus(
                at.u8("Result", UserStatus::result, Result.MEANINGS), at.u8("Status", UserStatus::status, MEANINGS));
    }
}
