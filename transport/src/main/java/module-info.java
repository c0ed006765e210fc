/** Calls, over whatever carries them. */
@SuppressWarnings("module") // The modules that some packages are kept for are built after this one.
@org.jspecify.annotations.NullMarked
module org.tipring.transport {
    requires static transitive org.jspecify;
    requires transitive org.tipring.core;
    requires transitive org.tipring.modem;
    requires transitive org.tipring.callerid;
    requires transitive org.tipring.gateway;
    requires transitive org.tipring.videotex;
    requires com.fazecast.jSerialComm;
    requires io.netty.buffer;
    requires io.netty.codec;
    requires io.netty.codec.http;
    requires io.netty.common;
    requires io.netty.handler;
    requires io.netty.transport;
    requires jain.sip.ri;
    requires org.slf4j;

    exports org.tipring.transport;
    exports org.tipring.transport.access;
    exports org.tipring.transport.gateway;
    exports org.tipring.transport.jain to
            jain.sip.ri;
    exports org.tipring.transport.serial;
    exports org.tipring.transport.sip;
    exports org.tipring.transport.socket;
    exports org.tipring.transport.xot to
            org.tipring.exchange;
}
