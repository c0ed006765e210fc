package org.tipring.analyser.sbv;

import java.util.List;
import java.util.Optional;
import org.tipring.analyser.event.Attributes;
import org.tipring.analyser.event.Damaged;
import org.tipring.analyser.event.Finding;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.MalformedException;
import org.tipring.videotex.sbv.ParameterType;
import org.tipring.videotex.sbv.Parameters;
import org.tipring.videotex.sbv.Result;
import org.tipring.videotex.sbv.TcError;
import org.tipring.videotex.sbv.TelematicCommand;

/** A telematic command, or its response. */
public record CommandFinding(TelematicCommand command, Parameters parameters) implements Finding {
    static Finding of(Bytes qualified) {
        try {
            TelematicCommand command = TelematicCommand.read(qualified);
            return new CommandFinding(command, command.parameters());
        } catch (MalformedException malformed) {
            return new Damaged("SBV", qualified, malformed.getMessage());
        }
    }

    @Override
    public String type() {
        return "sbv";
    }

    @Override
    public String summary() {
        return TelematicCommand.nameOf(command.code())
                + parameters
                        .result()
                        .map(Result::label)
                        .or(parameters::application)
                        .or(() -> parameters.get(ParameterType.ERROR_CODE).map(code -> new TcError(code).describe()))
                        .map(": "::concat)
                        .orElse("");
    }

    @Override
    public void describe(Attributes attributes) {
        attributes.text("name", TelematicCommand.nameOf(command.code())).number("code", command.code());
        attributes
                .text("application", parameters.application())
                .text("result", parameters.result().map(Result::label));
    }

    @Override
    public Optional<Bytes> bytes() {
        return Optional.of(command.toBytes());
    }

    @Override
    public List<Field> fields() {
        Bytes message = command.message();
        return parameters.equals(Parameters.NONE) && !message.isEmpty()
                ? List.of(Field.of("Data", message.toString(), TelematicCommand.HEADER, message.length()))
                : parameters.fields(TelematicCommand.HEADER);
    }
}
