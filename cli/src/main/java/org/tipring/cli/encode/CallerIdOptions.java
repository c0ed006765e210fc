package org.tipring.cli.encode;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tipring.callerid.Absence;
import org.tipring.callerid.CallTime;
import org.tipring.callerid.CallerId;
import org.tipring.callerid.aon.AonPacket;
import org.tipring.callerid.dtmf.DtmfVariant;
import org.tipring.callerid.hayes.ModemReport;
import org.tipring.callerid.japan.JapanMessage;
import org.tipring.callerid.message.Charge;
import org.tipring.callerid.message.Dialect;
import org.tipring.callerid.message.DisplayText;
import org.tipring.callerid.message.Message;
import org.tipring.callerid.message.MessageType;
import org.tipring.callerid.message.Parameter;
import org.tipring.callerid.message.ParameterMessage;
import org.tipring.callerid.message.ParameterType;
import org.tipring.callerid.message.ParameterValue;
import org.tipring.callerid.message.SingleDataMessage;
import org.tipring.callerid.message.SingleDataWaiting;
import org.tipring.core.Bytes;
import picocli.CommandLine.Option;

/** What a caller ID says, and in which form. */
final class CallerIdOptions {
    /** The forms. */
    enum Standard {
        MDMF,
        SDMF,
        DTMF,
        JAPAN,
        AON,
        HAYES
    }

    enum Lamp {
        ON,
        OFF
    }

    private static final Pattern PARAMETER = Pattern.compile("(\\p{XDigit}{2})([=:])(.*)");
    private static final Pattern MONEY = Pattern.compile("(\\d+(?:[.,]\\d+)?)\\s*([A-Za-z]{3})");
    private static final String ETSI_ONLY = "--called --messages --charge --display --parameter --type";

    @Option(
            names = "--standard",
            paramLabel = "FORM",
            description = "mdmf (ETSI and Bellcore; the default), sdmf, dtmf, japan, aon, or hayes for a modem's text.")
    Standard standard = Standard.MDMF;

    @Option(names = "--number", paramLabel = "DIGITS", description = "The caller's number.")
    @Nullable
    String number;

    @Option(names = "--name", paramLabel = "TEXT", description = "The caller's name. Accents are dropped.")
    @Nullable
    String name;

    @Option(
            names = "--no-number",
            paramLabel = "REASON",
            description = "Why there is none: private, unavailable, international, payphone...")
    @Nullable
    Absence noNumber;

    @Option(names = "--no-name", paramLabel = "REASON", description = "Why there is none: private or unavailable.")
    @Nullable
    Absence noName;

    @Option(names = "--time", paramLabel = "MMDDhhmm", description = "The date and time, or none (now).")
    @Nullable
    String time;

    @Option(names = "--called", paramLabel = "DIGITS", description = "The number that was called.")
    @Nullable
    String called;

    @Option(names = "--diverted-by", paramLabel = "DIGITS", description = "The number that diverted the call.")
    @Nullable
    String divertedBy;

    @Option(names = "--waiting", paramLabel = "on|off", description = "Set the message-waiting lamp.")
    @Nullable
    Lamp waiting;

    @Option(names = "--messages", paramLabel = "N", description = "How many messages are waiting.")
    @Nullable
    Integer messages;

    @Option(
            names = "--charge",
            paramLabel = "AMOUNT",
            description = "Advise a charge: '1.25 EUR', or a count of units.")
    @Nullable
    String charge;

    @Option(names = "--display", paramLabel = "TEXT", description = "Text to display.")
    @Nullable
    String display;

    @Option(
            names = "--parameter",
            paramLabel = "XX=HEX|XX:TEXT",
            description = "Any other parameter, valid or not. May be repeated.")
    List<String> parameters = new ArrayList<>();

    @Option(names = "--type", paramLabel = "XX", description = "The message type, in place of the one that fits.")
    @Nullable
    String type;

    @Option(
            names = "--variant",
            paramLabel = "VARIANT",
            description = "For dtmf: etsi (the default), brazil, denmark, taiwan, poland or bare.")
    @Nullable
    DtmfVariant variant;

    @Option(names = "--category", paramLabel = "DIGIT", description = "The caller's category, for aon and brazil (1).")
    char category = '1';

    /** Returns the options that this form has no room for. */
    List<String> unusable() {
        String options = switch (standard) {
            case MDMF -> "--variant --category";
            case SDMF -> ETSI_ONLY + " --name --no-name --diverted-by --variant --category";
            case DTMF -> ETSI_ONLY + " --name --no-name --time --waiting";
            case JAPAN -> ETSI_ONLY + " --name --no-name --time --waiting --diverted-by --variant --category";
            case AON -> ETSI_ONLY + " --name --no-name --time --waiting --diverted-by --variant --no-number";
            case HAYES -> ETSI_ONLY + " --waiting --diverted-by --variant --category";
        };
        return List.of(options.split(" "));
    }

    CallerId build(Dialect dialect) {
        return switch (standard) {
            case MDMF -> multiple(dialect);
            case HAYES -> ModemReport.of(multiple(dialect).summary());
            case SDMF ->
                waiting != null
                        ? new SingleDataWaiting(waiting == Lamp.ON)
                        : new SingleDataMessage(
                                time().orElseThrow(
                                                () -> new IllegalArgumentException("an SDMF message always has a time"))
                                        .toDigits(),
                                noNumber != null ? String.valueOf(noNumber.letter()) : digits());
            case JAPAN -> noNumber != null ? JapanMessage.ofAbsence(noNumber) : JapanMessage.ofNumber(digits());
            case AON -> new AonPacket(category, digits(), 3);
            case DTMF -> dtmf(variant == null ? DtmfVariant.ETSI : variant);
        };
    }

    private CallerId dtmf(DtmfVariant chosen) {
        if (noNumber != null) {
            return chosen.ofAbsence(noNumber);
        }
        String caller = (chosen == DtmfVariant.BRAZIL ? String.valueOf(category) : "") + digits();
        return divertedBy == null ? chosen.ofNumber(caller) : chosen.ofDiverted(caller, divertedBy);
    }

    private String digits() {
        if (number == null) {
            throw new IllegalArgumentException("give --number, or --no-number with a reason");
        }
        return new ParameterValue.Digits(number).digits().replaceAll("[ ()-]", "");
    }

    private Optional<CallTime> time() {
        if ("none".equalsIgnoreCase(time)) {
            return Optional.empty();
        }
        String digits = time != null
                ? time
                : LocalDateTime.now(ZoneId.systemDefault())
                        .format(DateTimeFormatter.ofPattern("MMddHHmm", Locale.ROOT));
        return Optional.of(CallTime.parse(digits)
                .orElseThrow(() -> new IllegalArgumentException(
                        "--time must be a real MMDDhhmm, such as 03151030, not " + digits)));
    }

    private Message multiple(Dialect dialect) {
        List<Parameter> list = new ArrayList<>();
        add(list, ParameterType.CALLING_NUMBER, number, ParameterValue.Digits::new);
        add(list, ParameterType.NUMBER_ABSENCE, noNumber, reason -> new ParameterValue.Coded(reason.letter()));
        add(list, ParameterType.CALLED_NUMBER, called, ParameterValue.Digits::new);
        add(list, ParameterType.NAME, name, text -> new ParameterValue.Text(plain(text)));
        add(list, ParameterType.NAME_ABSENCE, noName, reason -> new ParameterValue.Coded(reason.letter()));
        add(
                list,
                ParameterType.VISUAL_INDICATOR,
                waiting,
                lamp -> new ParameterValue.Coded(lamp == Lamp.ON ? 0xFF : 0));
        add(
                list,
                ParameterType.MESSAGE_COUNT,
                messages,
                count -> new ParameterValue.Coded((int) Ranges.within("--messages", count, 0, 255)));
        add(list, ParameterType.REDIRECTING_NUMBER, divertedBy, ParameterValue.Digits::new);
        add(list, ParameterType.CHARGE, charge, CallerIdOptions::charge);
        add(list, ParameterType.DISPLAY, display, text -> new DisplayText(false, 0, plain(text)));
        parameters.forEach(text -> list.add(parameter(text, dialect)));
        if (list.isEmpty()) {
            throw new IllegalArgumentException(
                    "the message is empty; give --number, --no-number, --waiting or another content");
        }
        // A lamp alone is sent undated, as Bellcore and Telenet want it.
        if (time != null || waiting == null || list.size() > 1) {
            time().ifPresent(when ->
                    list.add(0, Parameter.of(ParameterType.DATE_TIME, new ParameterValue.DateTime(when, false))));
        }
        if (type != null && !type.matches("\\p{XDigit}{2}")) {
            throw new IllegalArgumentException("--type must be two hex digits, not " + type);
        }
        return new ParameterMessage(type == null ? fittingType().code() : Integer.parseInt(type, 16), dialect, list);
    }

    private MessageType fittingType() {
        if (waiting != null) {
            return MessageType.MESSAGE_WAITING;
        }
        if (charge != null) {
            return MessageType.ADVICE_OF_CHARGE;
        }
        return display != null && number == null && noNumber == null
                ? MessageType.SHORT_MESSAGE
                : MessageType.CALL_SETUP;
    }

    private static <T> void add(
            List<Parameter> list, ParameterType type, @Nullable T given, Function<T, ParameterValue> value) {
        if (given != null) {
            list.add(Parameter.of(type, value.apply(given)));
        }
    }

    private static Parameter parameter(String text, Dialect dialect) {
        Matcher parts = PARAMETER.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("--parameter must be like 11=01 or 30:Carrier, not " + text);
        }
        Bytes value = parts.group(2).equals("=") ? Bytes.fromHex(parts.group(3)) : Bytes.ofLatin1(parts.group(3));
        return Parameter.decode(Integer.parseInt(parts.group(1), 16), value, dialect);
    }

    private static Charge charge(String text) {
        Matcher money = MONEY.matcher(text.strip());
        if (money.matches()) {
            return Charge.ofCost(
                    money.group(2).toUpperCase(Locale.ROOT),
                    new BigDecimal(money.group(1).replace(',', '.')));
        }
        if (!text.matches("\\d{1,5}")) {
            throw new IllegalArgumentException("--charge must be like '1.25 EUR' or 23, not " + text);
        }
        return Charge.ofUnits(Integer.parseInt(text));
    }

    /** Text is 7-bit, with the euro sign in place of the grave accent (EN 300 659-3 annex C). */
    private static String plain(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replace('€', '`')
                .replace('’', '\'');
        if (!ParameterValue.Text.isPrintable(plain)) {
            throw new IllegalArgumentException(
                    "caller ID carries only ASCII text, so not '" + text + "'; --parameter sends any bytes");
        }
        return plain;
    }
}
