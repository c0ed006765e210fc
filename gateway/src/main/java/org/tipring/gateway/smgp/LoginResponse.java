package org.tipring.gateway.smgp;

import org.tipring.core.Bytes;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;

/** Clause 5.3.3.2. */
public record LoginResponse(long status, Bytes authenticator, int version) implements SmgpBody {
    static LoginResponse layout(Layout<LoginResponse> at) throws MalformedException {
        return new LoginResponse(
                SmgpStatus.layout(at, LoginResponse::status),
                at.octets("AuthenticatorServer", Login.DIGEST, LoginResponse::authenticator),
                Login.version(at, LoginResponse::version));
    }
}
