package org.tipring.videotex.sbv;

import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.videotex.x25.PadMessage;
import org.tipring.videotex.x25.Reason;

/** The indications and confirmations of clause 7. */
public sealed interface SbvEvent {
    /** A call has come, to be accepted or released. */
    record Incoming(Establish request) implements SbvEvent {}

    /** Our call was accepted. There can be a result only with Fast Select. */
    record Established(Optional<Result> result) implements SbvEvent {}

    /** The call is over. */
    record Released(Reason reason, Optional<Result> result, boolean byUs) implements SbvEvent {}

    /** Videotex data from the far end, or a terminal's own echo. */
    record Data(Bytes data) implements SbvEvent {}

    /** One unit of ETS 300 075, during a regime of transparent processable data. */
    record ProcessableUnit(Bytes data) implements SbvEvent {}

    /** The terminal is in its basic state again, and must release its slave channels. */
    record BasicState() implements SbvEvent {}

    /** The packet layer was reset, and data may have been lost. */
    record DataLost(Reason reason) implements SbvEvent {}

    /** A PAD gave its parameters, or reported a break or an error. */
    record FromPad(PadMessage message) implements SbvEvent {}

    /** A valid request. If its type is confirmed, nothing more is sent until it has a response. */
    record Indication(CommandType type, TelematicCommand command, Parameters parameters) implements SbvEvent {}

    /** SBV_End_Immediate, which overtakes the data. */
    record EndImmediate() implements SbvEvent {}

    /**
     * The end of a confirmed request.
     *
     * @param response none if an error, a reset or the release came in its place
     */
    record Confirmation(CommandType type, Optional<TelematicCommand> response, Parameters parameters)
            implements SbvEvent {
        public Result result() {
            return parameters.result().orElse(response.isPresent() ? Result.SUCCESSFUL : Result.NOT_SUCCESSFUL);
        }
    }

    /** An error in a command: one that we found and reported, or one that the far end did. */
    record CommandError(TcError error, boolean foundByUs) implements SbvEvent {}
}
