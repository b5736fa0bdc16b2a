-- Spending, corrections, card orders and reminders.

-- What a unit owes after a correction took more than its account had. An account's debt is the sum over its units.
CREATE TABLE debt (
    customer_id CHAR(9) CHARACTER SET ascii     NOT NULL,
    contract_id VARCHAR(40) CHARACTER SET ascii NOT NULL,
    points      BIGINT NOT NULL,
    PRIMARY KEY (customer_id, contract_id)
) ENGINE InnoDB;

-- The last month in which the unit's account forfeited. Earlier months are not corrected in points.
CREATE TABLE forfeiture (
    customer_id CHAR(9) CHARACTER SET ascii     NOT NULL,
    contract_id VARCHAR(40) CHARACTER SET ascii NOT NULL,
    month       DATE NOT NULL,
    PRIMARY KEY (customer_id, contract_id)
) ENGINE InnoDB;

-- A score as it stood until the close of replaced_in corrected it.
CREATE TABLE replaced_score LIKE score;
ALTER TABLE replaced_score ADD replaced_in DATE NOT NULL,
    DROP PRIMARY KEY, ADD PRIMARY KEY (customer_id, contract_id, month, replaced_in);

CREATE TABLE reward_offer (
    offer_id  VARCHAR(40) CHARACTER SET ascii NOT NULL PRIMARY KEY,
    name_hu   VARCHAR(200) NOT NULL,
    name_en   VARCHAR(200),
    points    INT          NOT NULL,
    first_day DATE         NOT NULL,
    last_day  DATE
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

CREATE TABLE partner (
    partner_id  VARCHAR(40) CHARACTER SET ascii NOT NULL PRIMARY KEY,
    name        VARCHAR(200) NOT NULL,
    most_points INT          NOT NULL,
    per_minute  INT          NOT NULL
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

CREATE TABLE partner_key (
    key_id     CHAR(8) CHARACTER SET ascii     NOT NULL PRIMARY KEY,
    partner_id VARCHAR(40) CHARACTER SET ascii NOT NULL,
    hash       CHAR(64) CHARACTER SET ascii    NOT NULL UNIQUE,
    issued_at  DATETIME(3) NOT NULL,
    revoked_at DATETIME(3),
    FOREIGN KEY (partner_id) REFERENCES partner (partner_id)
) ENGINE InnoDB;

-- The first answer to each of a partner's requests, for repeats.
CREATE TABLE till_answer (
    partner_id     VARCHAR(40) CHARACTER SET ascii NOT NULL,
    request_key    VARBINARY(200) NOT NULL,
    request_digest CHAR(64)       NOT NULL,
    status         SMALLINT       NOT NULL,
    body           TEXT           NOT NULL,
    PRIMARY KEY (partner_id, request_key)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

-- Purchases and their reversals. The export gives each its sequence, without gaps, once it has committed.
CREATE TABLE redemption (
    id          BIGINT      NOT NULL AUTO_INCREMENT PRIMARY KEY,
    reference   VARCHAR(16) NOT NULL UNIQUE,
    kind        VARCHAR(16) NOT NULL,
    customer_id CHAR(9) CHARACTER SET ascii     NOT NULL,
    contract_id VARCHAR(40) CHARACTER SET ascii NOT NULL,
    points      BIGINT      NOT NULL,
    forints     BIGINT      NOT NULL,
    offer_id    VARCHAR(40),
    partner_id  VARCHAR(40),
    -- Unique, so a purchase is reversed once.
    reverses    VARCHAR(16) UNIQUE,
    -- What the statement calls it.
    title_en    VARCHAR(300) NOT NULL,
    title_hu    VARCHAR(300) NOT NULL,
    booked_on   DATE        NOT NULL,
    recorded_at DATETIME(3) NOT NULL,
    sequence    BIGINT UNIQUE,
    INDEX (customer_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

CREATE TABLE card_order (
    id         BIGINT      NOT NULL AUTO_INCREMENT PRIMARY KEY,
    card_id    BIGINT      NOT NULL,
    reason     VARCHAR(16) NOT NULL,
    ordered_on DATE        NOT NULL,
    due_on     DATE        NOT NULL,
    sequence   BIGINT UNIQUE,
    FOREIGN KEY (card_id) REFERENCES card (card_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

-- How far each day's round of all customers has got. Nodes share it by locking the row.
CREATE TABLE daily_round (
    day          DATE    NOT NULL PRIMARY KEY,
    done_through CHAR(9) CHARACTER SET ascii NOT NULL,
    finished     BOOLEAN NOT NULL
) ENGINE InnoDB;

-- The date that each kind of reminder was last sent about.
CREATE TABLE reminder_sent (
    customer_id CHAR(9) CHARACTER SET ascii     NOT NULL,
    contract_id VARCHAR(40) CHARACTER SET ascii NOT NULL,
    kind        VARCHAR(16) CHARACTER SET ascii NOT NULL,
    about       DATE NOT NULL,
    PRIMARY KEY (customer_id, contract_id, kind)
) ENGINE InnoDB;
