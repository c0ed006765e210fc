package org.tipring.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.tipring.callerid.profile.Profile;
import picocli.CommandLine;

/** Lets every option that is an enum be typed in any case and with hyphens, and lists the choices on a mistake. */
final class Choices {
    private Choices() {}

    static void register(CommandLine parser) {
        parser.getSubcommands().values().forEach(Choices::register);
        for (CommandLine.Model.OptionSpec option : parser.getCommandSpec().options()) {
            Class<?> type = option.auxiliaryTypes()[0];
            if (type.isEnum()) {
                register(parser, type);
            }
        }
    }

    private static <T> void register(CommandLine parser, Class<T> type) {
        List<T> choices = List.of(type.getEnumConstants());
        parser.registerConverter(
                type,
                text -> choices.stream()
                        .filter(choice ->
                                nameOf(choice).equalsIgnoreCase(text.strip().replace('_', '-')))
                        .findFirst()
                        .orElseThrow(() -> new CommandLine.TypeConversionException("'" + text + "' is not one of "
                                + choices.stream().map(Choices::nameOf).collect(Collectors.joining(", ")))));
    }

    private static String nameOf(Object choice) {
        return choice instanceof Profile profile
                ? profile.id()
                : ((Enum<?>) choice).name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
