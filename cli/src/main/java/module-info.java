/** The {@code tipring} command. */
@org.jspecify.annotations.NullMarked
module org.tipring.cli {
    requires static org.jspecify;
    requires org.tipring.exchange;
    requires ch.qos.logback.classic;
    requires org.jline.terminal;
    requires org.slf4j;
    requires java.net.http;
    requires com.fasterxml.jackson.databind;
    requires info.picocli;
    requires me.tongfei.progressbar;

    opens org.tipring.cli to
            info.picocli;
    opens org.tipring.cli.console to
            info.picocli;
    opens org.tipring.cli.serve to
            info.picocli;
    opens org.tipring.cli.gateway to
            info.picocli;
    opens org.tipring.cli.plq to
            info.picocli;
    opens org.tipring.cli.sms to
            info.picocli;
    opens org.tipring.cli.dial to
            info.picocli;
    opens org.tipring.cli.convert to
            info.picocli;
    opens org.tipring.cli.render to
            info.picocli;
    opens org.tipring.cli.telesoftware to
            info.picocli;
    opens org.tipring.cli.decode to
            info.picocli;
    opens org.tipring.cli.encode to
            info.picocli;
}
