package org.tipring.gateway.sgip;

import java.util.Map;
import org.tipring.core.Labels;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;

/** Clause 4.2.3.1. The password travels in clear. */
public record Bind(int type, String name, String password) implements SgipBody {
    public static final int PROVIDER_TO_GATEWAY = 1;
    public static final int GATEWAY_TO_PROVIDER = 2;
    public static final int BETWEEN_GATEWAYS = 3;
    public static final int TO_GNS = 4;
    public static final int FROM_GNS = 5;
    public static final int BETWEEN_GNS = 6;
    public static final int TRACE = 11;

    private static final Map<Integer, String> TYPES = Labels.of(
            "1=SP to gateway; gateway to SP; between gateways; to the GNS; from the GNS; between GNS; 11=trace");

    /** Tells whether a connection of this type may carry a command (clauses 3.7.2.5 to 3.9.6). */
    public boolean allows(SgipBody command) {
        boolean fromGateway = command instanceof Deliver || command instanceof Report || command instanceof UserReport;
        return switch (type) {
            case PROVIDER_TO_GATEWAY -> command instanceof Submit || command instanceof Trace;
            case GATEWAY_TO_PROVIDER -> fromGateway;
            case BETWEEN_GATEWAYS -> fromGateway || command instanceof Submit || command instanceof Trace;
            case TO_GNS, BETWEEN_GNS -> command instanceof RouteChange || command instanceof QueryRoute;
            case FROM_GNS -> command instanceof RouteChange;
            case TRACE -> command instanceof Trace;
            default -> false;
        };
    }

    /** Leaves the password out. */
    @Override
    public String toString() {
        return "Bind of " + name + ", " + TYPES.getOrDefault(type, "type " + type);
    }

    static Bind layout(Layout<Bind> at) throws MalformedException {
        return new Bind(
                at.u8("Login Type", Bind::type, TYPES),
                at.text("Login Name", 16, Bind::name),
                at.text("Login Password", 16, Bind::password));
    }
}
