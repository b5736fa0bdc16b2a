-- Secrets, their counters, and mail on its way. Times are UTC.

-- A customer who has not chosen a password has no row.
CREATE TABLE password (
    customer_id CHAR(9) CHARACTER SET ascii NOT NULL PRIMARY KEY,
    hash        VARCHAR(200) NOT NULL,
    FOREIGN KEY (customer_id) REFERENCES customer (customer_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

CREATE TABLE mailed_code (
    customer_id CHAR(9) CHARACTER SET ascii NOT NULL PRIMARY KEY,
    digest      CHAR(64)    NOT NULL,
    expires_at  DATETIME(3) NOT NULL,
    FOREIGN KEY (customer_id) REFERENCES customer (customer_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

-- Subjects are whatever was tried, so an unknown customer ID is counted like a known one.
CREATE TABLE try_count (
    subject     VARCHAR(80) NOT NULL PRIMARY KEY,
    tries       INT         NOT NULL,
    first_tried DATETIME(3) NOT NULL,
    last_tried  DATETIME(3) NOT NULL
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

CREATE TABLE queued_mail (
    id        BIGINT       NOT NULL AUTO_INCREMENT PRIMARY KEY,
    recipient VARCHAR(254) NOT NULL,
    subject   VARCHAR(200) NOT NULL,
    body      TEXT         NOT NULL,
    tries     INT          NOT NULL,
    due_at    DATETIME(3)  NOT NULL,
    INDEX (due_at)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;
