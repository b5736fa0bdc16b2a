# The portal on MariaDB, with a mail catcher in place of a real SMTP server. See docs/deployment.md.
services:
  portal:
    build: .
    restart: unless-stopped
    stop_grace_period: 40s
    ports:
      - "127.0.0.1:8080:8080"
    environment:
      SPRING_DATASOURCE_URL: jdbc:mariadb://database/kapcsolat
      SPRING_DATASOURCE_USERNAME: kapcsolat
      SPRING_DATASOURCE_PASSWORD: ${DATABASE_PASSWORD:?put DATABASE_PASSWORD in .env}
      KAPCSOLAT_PEPPER: ${KAPCSOLAT_PEPPER:?put KAPCSOLAT_PEPPER in .env}
      KAPCSOLAT_METRICS_TOKEN: ${KAPCSOLAT_METRICS_TOKEN:-}
      SPRING_MAIL_HOST: mail
      SPRING_MAIL_PORT: "1025"
    depends_on:
      database:
        condition: service_healthy
      mail:
        condition: service_healthy

  database:
    image: mariadb:11.4
    restart: unless-stopped
    command: ["--innodb-buffer-pool-size=1G"]
    environment:
      MARIADB_DATABASE: kapcsolat
      MARIADB_USER: kapcsolat
      MARIADB_PASSWORD: ${DATABASE_PASSWORD:?put DATABASE_PASSWORD in .env}
      MARIADB_RANDOM_ROOT_PASSWORD: "yes"
    volumes:
      - database:/var/lib/mysql
    healthcheck:
      test: ["CMD", "healthcheck.sh", "--connect", "--innodb_initialized"]
      interval: 5s
      start_period: 60s

  mail:
    image: axllent/mailpit:v1.27
    restart: unless-stopped
    ports:
      - "127.0.0.1:8025:8025"
    healthcheck:
      test: ["CMD", "/mailpit", "readyz"]
      interval: 5s

volumes:
  database:
