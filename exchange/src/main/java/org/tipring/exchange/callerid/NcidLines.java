package org.tipring.exchange.callerid;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.tipring.exchange.calls.CallRecord;

/** Calls in the words of NCID's text protocol. */
record NcidLines(ZoneId zone) {
    /** Returns a CID or an OUT line; in the log that a client gets on connecting, the labels end in LOG. */
    String call(CallRecord call, boolean logged) {
        String label = (call.direction() == CallRecord.Direction.IN ? "CID" : "OUT") + (logged ? "LOG" : "");
        return label + ": " + stamp(call.started()) + line(call) + number(call) + "*MESG*NONE" + name(call) + "*";
    }

    /** RING is the count of rings, or -1 for a call that was given up and -2 for one that was answered and has ended. */
    String ring(CallRecord call) {
        int ring = call.ended().isEmpty() ? 1 : call.answered().isPresent() ? -2 : -1;
        return "CIDINFO: " + line(call) + "*RING*" + ring + "*TIME*"
                + format("HH:mm:ss", call.ended().orElse(call.started())) + "*";
    }

    String end(CallRecord call) {
        Instant ended = call.ended().orElseThrow();
        return "END: *HTYPE*" + (call.answered().isPresent() ? "BYE" : "CANCEL") + stamp(ended) + "*SCALL*"
                + format("MM/dd/yyyy HH:mm:ss", call.started()) + "*ECALL*" + format("MM/dd/yyyy HH:mm:ss", ended)
                + "*CTYPE*" + call.direction() + line(call) + number(call) + name(call) + "*";
    }

    /** Returns a client's message as all are told it. The fields that it gave after ### are replaced, so it can forge none. */
    String message(String text, Instant time) {
        String words = text.replaceFirst("(?s)###.*", "")
                .replaceAll("[*\\p{Cntrl}]", " ")
                .strip();
        return "MSG: " + words + " **" + stamp(time) + "*NAME*NO NAME*NMBR*NO NUMBER*LINE*-*MTYPE*IN*";
    }

    private String stamp(Instant time) {
        return "*DATE*" + format("MMddyyyy", time) + "*TIME*" + format("HHmm", time);
    }

    private String format(String pattern, Instant time) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(time.atZone(zone));
    }

    private static String line(CallRecord call) {
        return field(
                "LINE",
                call.direction() == CallRecord.Direction.IN
                        ? call.dialled()
                        : call.caller().number(),
                "-");
    }

    private static String number(CallRecord call) {
        return call.direction() == CallRecord.Direction.IN
                ? field("NMBR", call.caller().number(), call.caller().withheld() ? "PRIVATE" : "NO NUMBER")
                : field("NMBR", call.dialled(), "NO NUMBER");
    }

    private static String name(CallRecord call) {
        return field(
                "NAME",
                call.direction() == CallRecord.Direction.IN ? call.caller().name() : "",
                call.caller().withheld() ? "PRIVATE" : "NO NAME");
    }

    /** The protocol has no escape for its separator. */
    private static String field(String tag, String value, String otherwise) {
        return "*" + tag + "*" + (value.isEmpty() ? otherwise : value.replace('*', '-'));
    }
}
