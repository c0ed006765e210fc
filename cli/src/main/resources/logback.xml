<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>%d{yyyy-MM-dd HH:mm:ss.SSS} %-5level %msg%n</pattern>
    </encoder>
  </appender>
  <!-- Calls log from their own threads, which a slow terminal or a full pipe must not hold up. -->
  <appender name="queue" class="ch.qos.logback.classic.AsyncAppender">
    <appender-ref ref="stderr"/>
    <queueSize>8192</queueSize>
    <neverBlock>true</neverBlock>
  </appender>

  <logger name="org.tipring" level="${tipring.log:-WARN}"/>
  <!-- These would log whole messages, with their credentials, or what we report ourselves. -->
  <logger name="gov.nist" level="OFF"/>
  <logger name="io.javalin" level="OFF"/>
  <logger name="com.zaxxer.hikari" level="OFF"/>
  <root level="ERROR">
    <appender-ref ref="queue"/>
  </root>
</configuration>
