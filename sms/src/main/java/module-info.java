/** Short messages, and the three protocols that carry them over a fixed line. */
@org.jspecify.annotations.NullMarked
module org.tipring.sms {
    requires static transitive org.jspecify;
    requires transitive org.tipring.core;
    requires transitive org.tipring.modem;

    exports org.tipring.sms;
    exports org.tipring.sms.alphabet;
    exports org.tipring.sms.china;
    exports org.tipring.sms.ems;
    exports org.tipring.sms.header;
    exports org.tipring.sms.line;
    exports org.tipring.sms.message;
    exports org.tipring.sms.protocol1;
    exports org.tipring.sms.protocol2;
    exports org.tipring.sms.smpp;
    exports org.tipring.sms.tpdu;
}
