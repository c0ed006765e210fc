package org.tipring.telemetry.plq.record;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tipring.core.Bytes;
import org.tipring.core.Labels;
import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.Assumptions;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.StationStatus;
import org.tipring.telemetry.plq.WayIn;
import org.tipring.telemetry.plq.parameter.Aspect;
import org.tipring.telemetry.plq.parameter.Callee;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.Scale;
import org.tipring.telemetry.plq.parameter.Setting;
import org.tipring.telemetry.plq.parameter.Subject;

/** Says in words what a record means. */
public final class RecordText {
    private static final Map<Integer, String> CALL_RESULTS =
            Labels.of("delivered; no answer; busy; modem busy; modem error");

    private RecordText() {}

    /** The parameters give the decimals; without them values are in the channels' points. */
    public static String of(FileRecord record, Parameters parameters) {
        String subject = name(record.code());
        return switch (record.type()) {
            case FileRecord.STATUS ->
                "status: " + new StationStatus(record.value().get(0));
            case FileRecord.ON -> subject + " on";
            case FileRecord.OFF -> subject + " off";
            case FileRecord.FAULT_BEGINS ->
                subject + ": fault " + record.value().get(0) + " begins";
            case FileRecord.FAULT_ENDS -> subject + ": fault " + record.value().get(0) + " ends";
            case FileRecord.PARAMETER -> change(record);
            case FileRecord.EVENT ->
                EventCode.of(record.code())
                        .map(code -> event(code, record.value()))
                        .orElseGet(() -> access(record));
            default -> subject + " = " + measurement(record, parameters);
        };
    }

    private static String measurement(FileRecord record, Parameters parameters) {
        int decimals = Reference.of(record.code())
                .flatMap(reference -> reference.kind() == Reference.Kind.THRESHOLD
                        ? parameters.reference(Subject.of(reference), Aspect.CHANNEL)
                        : Optional.of(reference))
                .map(parameters::decimals)
                .orElse(0);
        return record.format()
                .flatMap(format -> new Scale(format, decimals).read(record.value()))
                .map(BigDecimal::toPlainString)
                .orElse("not yet computable");
    }

    private static String change(FileRecord record) {
        int id = record.value().get(0) << 8 | record.value().get(1);
        String names = Setting.ofId(id).stream().map(Setting::name).collect(Collectors.joining(", "));
        return String.format(
                "parameter %04X (%s) changed by the %s",
                id, names, WayIn.ofSource(record.code()).key());
    }

    private static String access(FileRecord record) {
        WayIn way = WayIn.ofSource(record.code());
        Address central = record.value().isEmpty() ? Address.NONE : Assumptions.accessAddress(record.value());
        return switch (record.code() & 0x1F) {
            case 0 ->
                "access by the " + way.key()
                        + (way == WayIn.CENTRAL && !central.equals(Address.NONE) ? " " + central : "");
            case 1 -> way.key() + " locked out";
            case 2 -> "panel unlocked by the " + way.key();
            case 3 -> "minitel unlocked by the " + way.key();
            case 4 -> "terminal unlocked by the " + way.key();
            default -> String.format("event %02X", record.code());
        };
    }

    private static String event(EventCode code, Bytes value) {
        String words = code.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return switch (code) {
            case ALARM -> name(value.get(0)) + (value.get(1) == 0x80 ? " raised" : " over");
            case MAINTENANCE_ON, MAINTENANCE_OFF, RESET_BY_CLOCK -> name(value.get(0)) + ": " + words;
            case RESET_BY_INPUT, RESET_BY_THRESHOLD -> name(value.get(0)) + ": reset by " + name(value.get(1));
            case ALARM_CALL ->
                name(value.get(0)) + ": call to "
                        + Callee.of(value.slice(2, value.length()))
                                .map(Callee::toString)
                                .orElse("nobody") + ": "
                        + CALL_RESULTS.getOrDefault(value.get(1), "result " + value.get(1));
            case ALARM_ACKNOWLEDGED ->
                "alarms acknowledged by the " + WayIn.ofSource(value.get(0)).key();
            default -> words;
        };
    }

    private static String name(int code) {
        return Reference.of(code).map(Reference::toString).orElse("FF");
    }
}
