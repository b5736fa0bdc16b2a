ALTER TABLE staff ADD subject CHAR(64) CHARACTER SET ascii UNIQUE;
ALTER TABLE partner ADD is_own BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE declaration ADD terms_version CHAR(12) CHARACTER SET ascii;

CREATE TABLE terms_version (
    version CHAR(12) CHARACTER SET ascii NOT NULL PRIMARY KEY,
    text_en MEDIUMTEXT NOT NULL,
    text_hu MEDIUMTEXT NOT NULL
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

CREATE TABLE adjustment_total (
    login  VARCHAR(40) NOT NULL,
    day    DATE NOT NULL,
    points BIGINT NOT NULL,
    PRIMARY KEY (login, day)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

CREATE TABLE waiting_adjustment (
    id          BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
    customer_id CHAR(9) CHARACTER SET ascii NOT NULL,
    unit_key    VARCHAR(60) CHARACTER SET ascii NOT NULL,
    points      BIGINT NOT NULL,
    reason      VARCHAR(300) NOT NULL,
    login       VARCHAR(40) NOT NULL,
    asked_on    DATE NOT NULL,
    INDEX waiting_adjustment_by_customer (customer_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

CREATE TABLE request_note (
    id         BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
    reference  VARCHAR(16) CHARACTER SET ascii NOT NULL,
    written_at DATETIME NOT NULL,
    login      VARCHAR(40) NOT NULL,
    note       TEXT NOT NULL,
    FOREIGN KEY (reference) REFERENCES service_request (reference)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

-- The rows of several exports in one order, for the API.
CREATE TABLE api_event (
    id       BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
    sequence BIGINT UNIQUE,
    export   VARCHAR(20) CHARACTER SET ascii NOT NULL,
    number   BIGINT NOT NULL,
    UNIQUE api_event_once (export, number)
) ENGINE InnoDB STATS_PERSISTENT = 0;
