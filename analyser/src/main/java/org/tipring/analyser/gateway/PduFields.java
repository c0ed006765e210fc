package org.tipring.analyser.gateway;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tipring.core.Field;

/** Finds things among a PDU's fields by the specification's names. */
record PduFields(List<Field> all) {
    Optional<Field> content() {
        return all.stream()
                .filter(field -> field.name().matches("MsgContent|MsgCont|MessageContent"))
                .findFirst();
    }

    /** Returns the values of those with any of some names. */
    Optional<String> values(String... names) {
        return Optional.of(all.stream()
                        .filter(field -> List.of(names).contains(field.name()))
                        .map(Field::value)
                        .collect(Collectors.joining(",")))
                .filter(joined -> !joined.isEmpty());
    }

    /** Returns them with what the content holds inside it. */
    List<Field> explaining(List<Field> parts) {
        Optional<Field> content = content();
        return all.stream()
                .map(field -> content.equals(Optional.of(field)) ? field.withParts(parts) : field)
                .toList();
    }
}
