# The portal on MariaDB. Every setting in .env is passed on to the portal. See docs/deployment.md.
services:
  portal:
    build: .
    restart: unless-stopped
    stop_grace_period: 40s
    ports:
      - "127.0.0.1:8080:8080"
    env_file: .env
    environment:
      SPRING_DATASOURCE_URL: jdbc:mariadb://database/kapcsolat
      SPRING_DATASOURCE_USERNAME: kapcsolat
      SPRING_DATASOURCE_PASSWORD: ${DATABASE_PASSWORD:?put DATABASE_PASSWORD in .env}
      KAPCSOLAT_PEPPER: ${KAPCSOLAT_PEPPER:?put KAPCSOLAT_PEPPER in .env}
      # The port is open to this machine only, whose proxy arrives from the container network's gateway.
      KAPCSOLAT_TRUSTED_PROXIES: '${KAPCSOLAT_TRUSTED_PROXIES:-(10|172|192\.168)\..*}'
    depends_on:
      database:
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

volumes:
  database:
