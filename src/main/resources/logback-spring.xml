<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <!-- Standard output belongs to the exports. -->
  <springProfile name="!json-logs">
    <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
      <target>System.err</target>
      <encoder>
        <charset>UTF-8</charset>
        <pattern>%d{yyyy-MM-dd'T'HH:mm:ssXXX} %-5level %logger{0}: %msg%n</pattern>
      </encoder>
    </appender>
  </springProfile>
  <springProfile name="json-logs">
    <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
      <target>System.err</target>
      <encoder class="org.springframework.boot.logging.logback.StructuredLogEncoder">
        <format>ecs</format>
        <charset>UTF-8</charset>
      </encoder>
    </appender>
  </springProfile>

  <logger name="hu.kapcsolat" level="INFO"/>
  <!-- The command line reports a failed start itself, in one message. -->
  <logger name="org.springframework.boot.SpringApplication" level="OFF"/>
  <logger name="org.springframework.boot.diagnostics" level="OFF"/>
  <logger name="org.springframework.boot.web.server.servlet.context" level="ERROR"/>
  <logger name="org.springframework.context.annotation" level="ERROR"/>
  <!-- The driver's warnings quote column values, card numbers among them. -->
  <logger name="org.mariadb.jdbc" level="OFF"/>
  <!-- A lost connection is reported once, where it surfaces. These would each add a stack trace. -->
  <logger name="com.zaxxer.hikari.pool.ProxyConnection" level="OFF"/>
  <logger name="org.springframework.transaction.support.TransactionTemplate" level="OFF"/>
  <logger name="org.springframework.web.servlet.PageNotFound" level="ERROR"/>

  <!-- It would log each malformed request, with the values that were typed. -->
  <logger name="org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver" level="ERROR"/>
  <!-- The link to the SMS centre reports its own failures, once each. The library would log the texts. -->
  <logger name="org.jsmpp" level="OFF"/>
  <logger name="org.springdoc" level="ERROR"/>
  <!-- Each task reports its own failure. While the database is away, every poll would add a stack trace. -->
  <logger name="com.github.kagkarlsson" level="OFF"/>

  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
