package org.tipring.gateway.sgip;

import org.tipring.core.Layout;
import org.tipring.core.MalformedException;

/** Asks the billing centre whether a third party may pay (clause 4.3.1). It needs no Bind. */
public record CheckUser(String name, String password, String user) implements SgipBody {
    /** Leaves the password out. */
    @Override
    public String toString() {
        return "CheckUser " + user;
    }

    static CheckUser layout(Layout<CheckUser> at) throws MalformedException {
        return new CheckUser(
                at.text("UserName", 16, CheckUser::name),
                at.text("Password", 16, CheckUser::password),
                at.text("UserNumber", NUMBER, CheckUser::user));
    }
}
