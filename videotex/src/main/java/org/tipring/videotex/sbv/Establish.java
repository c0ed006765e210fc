package org.tipring.videotex.sbv;

import java.util.List;
import org.tipring.core.Bytes;
import org.tipring.videotex.x25.CallSetup;
import org.tipring.videotex.x25.PadMessage;
import org.tipring.videotex.x25.UserFacilities;

/**
 * The in-band parameters of SBV_Establish (7.2.1). Those out of band belong to an ISDN's D channel, which TCP lacks.
 *
 * @param called IB_Called_Address, an X.25 address that may be empty
 * @param flow the packet and window sizes to ask for
 */
public record Establish(String called, String calling, Parameters parameters, UserFacilities.Flow flow) {
    /** What Channel_Open passes on unchanged. */
    private static final List<ParameterType> PASSED_ON = List.of(
            ParameterType.APPLICATION_ADDRESS,
            ParameterType.APPLICATION_SELECTION,
            ParameterType.APPLICATION_DATA,
            ParameterType.REFERENCE);

    public static Establish to(String called, Parameters parameters) {
        return new Establish(called, "", parameters, UserFacilities.Flow.DEFAULT);
    }

    public static Establish in(CallSetup call) {
        return new Establish(
                call.called(),
                call.calling(),
                Parameters.inUserData(call.userData()),
                call.facilities().fromCalled(UserFacilities.Flow.DEFAULT));
    }

    /**
     * Returns the further call that a Channel_Open asks for (7.3.1.1). What that leaves out is as in this call.
     *
     * @throws IllegalArgumentException if its user data cannot follow the other parameters
     */
    public Establish further(Parameters request) {
        List<Parameter> passed = request.all().stream()
                .filter(parameter ->
                        parameter.type().filter(PASSED_ON::contains).isPresent())
                .toList();
        return new Establish(
                request.text(ParameterType.CALLED_ADDRESS).orElse(called),
                calling,
                new Parameters(passed, request.get(ParameterType.USER_DATA).orElse(Bytes.EMPTY)),
                new UserFacilities.Flow(
                        request.integer(ParameterType.PACKET_SIZE).orElse(flow.sizeExponent()),
                        request.integer(ParameterType.WINDOW_SIZE).orElse(flow.window())));
    }

    /** Tells whether it has a parameter of this standard, which a plain PAD never sends. */
    public boolean isSyntaxBased() {
        return parameters.all().stream().anyMatch(parameter -> parameter.type().isPresent());
    }

    public boolean reversesRoles() {
        return parameters.has(ParameterType.REVERSE_ROLES);
    }

    /** Returns the call, with Fast Select if the parameters need the room. */
    public CallSetup toCall() {
        Bytes userData = PadMessage.PROTOCOL_IDENTIFIER.concat(parameters.toBytes());
        UserFacilities sizes = UserFacilities.of(flow, flow);
        return new CallSetup(
                called,
                calling,
                userData.length() > CallSetup.MAX_USER_DATA ? sizes.withFastSelect() : sizes,
                userData);
    }
}
