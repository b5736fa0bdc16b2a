kapcsolat:
  data: ${user.home}/.kapcsolat
  operator:
    name: Kapcsolat
    email: kapcsolat@localhost
  calendar:
    rest: 2026-01-02, 2026-08-21, 2026-12-24
    work: 2026-01-10, 2026-08-08, 2026-12-12

server:
  shutdown: graceful
  compression:
    enabled: true
    min-response-size: 1KB
    mime-types: text/html, text/css, text/javascript, text/csv, image/svg+xml
  forward-headers-strategy: native
  tomcat:
    remoteip:
      # Forwarded headers count only from this machine, unless the operator names the proxies.
      internal-proxies: '${KAPCSOLAT_TRUSTED_PROXIES:127\.\d+\.\d+\.\d+|0:0:0:0:0:0:0:1|::1}'
    # The proxy may not have said which scheme and host the browser used.
    use-relative-redirects: true
    # A browser shows the refusal of a large upload only if the rest of it is read.
    max-swallow-size: 2GB

spring:
  application:
    name: kapcsolat
  autoconfigure:
    # Subscribers are the only users; Boot would otherwise make one up and log its password.
    exclude: org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration
  main:
    banner-mode: "off"
    log-startup-info: false
  datasource:
    hikari:
      minimum-idle: 2
      # How long a page waits for the database before it answers 503.
      connection-timeout: 5000
      validation-timeout: 2000
      data-source-properties:
        # MariaDB turns a list of 1,000 IDs into a subquery, and then scans the whole table for every chunk.
        # The driver sets this, not the pool, so that it holds after a failover too.
        # Statistics that somebody once stored with ANALYZE PERSISTENT are never refreshed, and would bring scans back.
        # A request that waits long for a lock uses up the pool. Bulk work raises the limit for itself.
        sessionVariables: in_predicate_conversion_threshold=0,use_stat_tables=never,innodb_lock_wait_timeout=5
        # Without it the driver sends only inserts in bulk, and a batch of updates row by row.
        useBulkStmts: true
        # Not the pool's setting, which the driver would forget at a connection's second failover.
        transactionIsolation: READ-COMMITTED
        # A host that has gone silent is noticed in 25 seconds. A socket timeout would cut long imports short.
        tcpKeepIdle: 10
        tcpKeepInterval: 5
        tcpKeepCount: 3
  data:
    jdbc:
      dialect: maria
  servlet:
    multipart:
      max-file-size: 200MB
      max-request-size: 200MB
  jackson:
    # A till that mistypes "points" must not get a whole reversal, nor 1.5 points rounded.
    deserialization:
      fail-on-unknown-properties: true
      accept-float-as-int: false
  mail:
    properties:
      mail.smtp.starttls.enable: true
      mail.smtp.connectiontimeout: 10000
      mail.smtp.timeout: 20000
      mail.smtp.writetimeout: 20000
  persistence:
    # JdbcClient translates exceptions itself, so the repositories need no proxies.
    exceptiontranslation:
      enabled: false
  thymeleaf:
    servlet:
      # One write instead of thousands, each through every filter's wrapper.
      produce-partial-output-while-processing: false
  mvc:
    # With the default, every link on a page is first looked for as a file, in every jar.
    static-path-pattern: /assets/**
  web:
    resources:
      static-locations: classpath:/static/assets/
      chain:
        strategy:
          content:
            enabled: true
      cache:
        cachecontrol:
          max-age: 365d

management:
  observations:
    enable:
      # A timer around each security filter costs more than the filters.
      spring.security: false
  # The routes past this number would go unmeasured, and the default is below the portal's count.
  metrics.web.server.max-uri-tags: 500
  endpoints:
    web:
      discovery:
        enabled: false
      exposure:
        include: health, prometheus
  endpoint:
    health:
      probes:
        enabled: true
      group:
        readiness:
          include: readinessState, db
  health:
    # Mail waits in its queue while the SMTP server is away; the portal is still healthy.
    mail:
      enabled: false

springdoc:
  api-docs:
    path: /api/v1/openapi.json
  paths-to-match: /api/v1/**
