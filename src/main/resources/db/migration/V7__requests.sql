-- Service requests, and the changes that they make. Times are UTC.

-- A change made in the portal. Each stands until the feed brings a new value for its field.
ALTER TABLE customer ADD portal_email VARCHAR(254), ADD portal_address VARCHAR(300);
ALTER TABLE contract ADD portal_ended_on DATE, ADD portal_settings VARCHAR(1200);
ALTER TABLE contract_plan ADD portal_term_ends_on DATE;

CREATE TABLE service_request (
    id          BIGINT      NOT NULL AUTO_INCREMENT PRIMARY KEY,
    reference   VARCHAR(16) CHARACTER SET ascii NOT NULL UNIQUE,
    customer_id CHAR(9) CHARACTER SET ascii     NOT NULL,
    -- Empty if it is about the customer ID as a whole.
    contract_id VARCHAR(40) CHARACTER SET ascii NOT NULL,
    kind        VARCHAR(16) NOT NULL,
    state       VARCHAR(16) NOT NULL,
    filed_at    DATETIME    NOT NULL,
    deadline    DATETIME    NOT NULL,
    closed_at   DATETIME,
    -- The subscriber's answers and those of staff, as JSON.
    details     TEXT        NOT NULL,
    findings    TEXT        NOT NULL,
    INDEX (customer_id),
    INDEX (state, deadline),
    FOREIGN KEY (customer_id) REFERENCES customer (customer_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

CREATE TABLE request_event (
    id          BIGINT      NOT NULL AUTO_INCREMENT PRIMARY KEY,
    reference   VARCHAR(16) CHARACTER SET ascii NOT NULL,
    happened_at DATETIME    NOT NULL,
    step        VARCHAR(16) NOT NULL,
    text_en     TEXT        NOT NULL,
    text_hu     TEXT        NOT NULL,
    FOREIGN KEY (reference) REFERENCES service_request (reference)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

-- What the operator owes for a closed request. The export gives each its sequence.
CREATE TABLE payout (
    id        BIGINT      NOT NULL AUTO_INCREMENT PRIMARY KEY,
    reference VARCHAR(16) CHARACTER SET ascii NOT NULL UNIQUE,
    type      VARCHAR(16) NOT NULL,
    forints   BIGINT      NOT NULL,
    sum_en    TEXT        NOT NULL,
    sum_hu    TEXT        NOT NULL,
    sequence  BIGINT UNIQUE,
    FOREIGN KEY (reference) REFERENCES service_request (reference)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;
