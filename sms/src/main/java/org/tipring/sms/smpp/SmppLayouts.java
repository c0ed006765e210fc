package org.tipring.sms.smpp;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The PDUs of clause 4 as tables. In a layout, a name ending in $ is text up to a NUL, and any other is one octet. */
final class SmppLayouts {
    static final long RESPONSE = 0x8000_0000L;

    private static final String SOURCE = "source_addr_ton source_addr_npi source_addr$ ";
    private static final String DESTINATION = "dest_addr_ton dest_addr_npi destination_addr$ ";
    private static final String BIND =
            "system_id$ password$ system_type$ interface_version addr_ton addr_npi address_range$";
    private static final String MESSAGE =
            "esm_class protocol_id priority_flag schedule_delivery_time$ validity_period$ registered_delivery replace_if_present_flag data_coding sm_default_msg_id sm_length";

    record Layout(String name, String request, String response) {}

    static final Map<Long, Layout> COMMANDS = Map.ofEntries(
            Map.entry(0L, new Layout("generic_nack", "", "")),
            Map.entry(1L, new Layout("bind_receiver", BIND, "system_id$")),
            Map.entry(2L, new Layout("bind_transmitter", BIND, "system_id$")),
            Map.entry(
                    3L,
                    new Layout(
                            "query_sm", "message_id$ " + SOURCE, "message_id$ final_date$ message_state error_code")),
            Map.entry(4L, new Layout("submit_sm", "service_type$ " + SOURCE + DESTINATION + MESSAGE, "message_id$")),
            Map.entry(5L, new Layout("deliver_sm", "service_type$ " + SOURCE + DESTINATION + MESSAGE, "message_id$")),
            Map.entry(6L, new Layout("unbind", "", "")),
            Map.entry(
                    7L,
                    new Layout(
                            "replace_sm",
                            "message_id$ " + SOURCE
                                    + "schedule_delivery_time$ validity_period$ registered_delivery sm_default_msg_id sm_length",
                            "")),
            Map.entry(8L, new Layout("cancel_sm", "service_type$ message_id$ " + SOURCE + DESTINATION, "")),
            Map.entry(9L, new Layout("bind_transceiver", BIND, "system_id$")),
            Map.entry(0x0BL, new Layout("outbind", "system_id$ password$", "")),
            Map.entry(0x15L, new Layout("enquire_link", "", "")),
            Map.entry(
                    0x21L,
                    new Layout(
                            "submit_multi",
                            "service_type$ " + SOURCE + "number_of_dests " + MESSAGE,
                            "message_id$ no_unsuccess")),
            Map.entry(0x102L, new Layout("alert_notification", SOURCE + "esme_addr_ton esme_addr_npi esme_addr$", "")),
            Map.entry(
                    0x103L,
                    new Layout(
                            "data_sm",
                            "service_type$ " + SOURCE + DESTINATION + "esm_class registered_delivery data_coding",
                            "message_id$")));

    static final String ADDRESS = DESTINATION;

    /** Clause 5.1.3. */
    static final Map<Integer, String> STATUSES = labels(
            "00 no error; 01 bad message length; 02 bad command length; 03 unknown command; 04 wrong bind state; 05 already bound; 06 bad priority; 07 bad registered_delivery; 08 system error; 0A bad source address; 0B bad destination address; 0C bad message id; 0D bind failed; 0E wrong password; 0F unknown system id; 11 cancel failed; 13 replace failed; 14 queue full; 15 bad service type; 33 bad number of destinations; 43 bad esm_class; 45 submit failed; 48 bad source type; 50 bad destination type; 58 throttled; 61 bad scheduled time; 62 bad validity; 64 temporary error; 65 permanent error; 66 rejected; 67 query failed; C0 bad optional part; C3 missing optional parameter; C4 bad optional parameter; FE delivery failed; FF unknown error");

    /** Clause 5.3.2. */
    static final Map<Integer, String> TAGS = labels(
            "0005 dest_addr_subunit; 0006 dest_network_type; 0007 dest_bearer_type; 000D source_addr_subunit; 000E source_network_type; 000F source_bearer_type; 0017 qos_time_to_live; 0019 payload_type; 001D additional_status_info_text; 001E receipted_message_id; 0030 ms_msg_wait_facilities; 0201 privacy_indicator; 0202 source_subaddress; 0203 dest_subaddress; 0204 user_message_reference; 020A source_port; 020B destination_port; 020C sar_msg_ref_num; 020D language_indicator; 020E sar_total_segments; 020F sar_segment_seqnum; 0210 sc_interface_version; 0381 callback_num; 0420 dpf_result; 0421 set_dpf; 0422 ms_availability_status; 0423 network_error_code; 0424 message_payload; 0425 delivery_failure_reason; 0426 more_messages_to_send; 0427 message_state; 0501 ussd_service_op; 1204 ms_validity; 130C alert_on_message_delivery");

    private SmppLayouts() {}

    private static Map<Integer, String> labels(String table) {
        return Stream.of(table.split("; "))
                .map(row -> row.split(" ", 2))
                .collect(Collectors.toUnmodifiableMap(row -> Integer.parseInt(row[0], 16), row -> row[1]));
    }
}
