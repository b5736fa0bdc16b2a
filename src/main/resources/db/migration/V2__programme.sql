-- What the programme decides: scores, levels, the ledger and cards.

-- Imports and closes take turns by locking this one row.
CREATE TABLE batch_turn (
    id TINYINT NOT NULL PRIMARY KEY
) ENGINE InnoDB;

INSERT INTO batch_turn VALUES (1);

CREATE TABLE closed_month (
    month        DATE NOT NULL PRIMARY KEY,
    -- The rates that scored the month, as JSON, so that its sums can be shown after the rates change.
    rates        TEXT NOT NULL,
    -- The last customer ID done. An interrupted close goes on from here.
    done_through CHAR(9) CHARACTER SET ascii NOT NULL,
    finished_at  DATETIME(3)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

-- A unit's month with the inputs of its sum. A unit with no charge has a row only if it was earning.
CREATE TABLE score (
    month            DATE           NOT NULL,
    customer_id      CHAR(9) CHARACTER SET ascii     NOT NULL,
    contract_id      VARCHAR(40) CHARACTER SET ascii NOT NULL,
    score            INT            NOT NULL,
    outcome          VARCHAR(16)    NOT NULL,
    years            SMALLINT       NOT NULL,
    incoming_minutes INT            NOT NULL,
    net_amount       DECIMAL(15, 2) NOT NULL,
    premium_plans    TEXT           NOT NULL,
    medium_plans     TEXT           NOT NULL,
    plain_plans      TEXT           NOT NULL,
    PRIMARY KEY (month, customer_id, contract_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

-- Charges whose scored values changed after their month was closed.
CREATE TABLE late_charge (
    month       DATE NOT NULL,
    contract_id VARCHAR(40) CHARACTER SET ascii NOT NULL,
    PRIMARY KEY (contract_id, month)
) ENGINE InnoDB;

CREATE TABLE level_spell (
    customer_id CHAR(9) CHARACTER SET ascii     NOT NULL,
    contract_id VARCHAR(40) CHARACTER SET ascii NOT NULL,
    first_day   DATE        NOT NULL,
    level       VARCHAR(16) NOT NULL,
    -- The month that reviews count from. A rise or a fall keeps it.
    began       DATE        NOT NULL,
    cause       VARCHAR(16) NOT NULL,
    last_day    DATE,
    end_cause   VARCHAR(16),
    PRIMARY KEY (customer_id, contract_id, first_day)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

-- Entries and lots belong to a unit, and an account is a set of units: unifying moves no points.
CREATE TABLE ledger_entry (
    customer_id        CHAR(9) CHARACTER SET ascii     NOT NULL,
    -- Counts from 1 per customer ID, so two writers who read the same state cannot both commit.
    entry_no           INT         NOT NULL,
    contract_id        VARCHAR(40) CHARACTER SET ascii NOT NULL,
    kind               VARCHAR(16) NOT NULL,
    booked_on          DATE        NOT NULL,
    points             BIGINT      NOT NULL,
    -- How much it added to the account's debt, or paid off.
    debt               BIGINT      NOT NULL,
    -- The part of a correction that was not taken, because those points had expired unspent.
    waived             BIGINT      NOT NULL,
    -- The redemption that it belongs to.
    reference          VARCHAR(16),
    -- The score behind a credit or a correction. A companion SIM's is another unit's.
    score_month        DATE,
    scored_customer_id CHAR(9) CHARACTER SET ascii,
    scored_contract_id VARCHAR(40) CHARACTER SET ascii,
    PRIMARY KEY (customer_id, entry_no)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

-- A lot has the number of the entry that opened it.
CREATE TABLE lot (
    customer_id    CHAR(9) CHARACTER SET ascii     NOT NULL,
    entry_no       INT    NOT NULL,
    contract_id    VARCHAR(40) CHARACTER SET ascii NOT NULL,
    credited_on    DATE   NOT NULL,
    usable_through DATE   NOT NULL,
    remaining      BIGINT NOT NULL CHECK (remaining >= 0),
    PRIMARY KEY (customer_id, entry_no),
    FOREIGN KEY (customer_id, entry_no) REFERENCES ledger_entry (customer_id, entry_no)
) ENGINE InnoDB;

-- What an entry took from, or gave back to, a lot that was already there.
CREATE TABLE lot_movement (
    customer_id     CHAR(9) CHARACTER SET ascii NOT NULL,
    entry_no        INT    NOT NULL,
    lot_customer_id CHAR(9) CHARACTER SET ascii NOT NULL,
    lot_no          INT    NOT NULL,
    points          BIGINT NOT NULL,
    PRIMARY KEY (customer_id, entry_no, lot_customer_id, lot_no),
    FOREIGN KEY (customer_id, entry_no) REFERENCES ledger_entry (customer_id, entry_no),
    FOREIGN KEY (lot_customer_id, lot_no) REFERENCES lot (customer_id, entry_no)
) ENGINE InnoDB;

CREATE TRIGGER ledger_entry_stays BEFORE UPDATE ON ledger_entry
    FOR EACH ROW SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'The ledger is append-only';
CREATE TRIGGER ledger_entry_is_kept BEFORE DELETE ON ledger_entry
    FOR EACH ROW SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'The ledger is append-only';
CREATE TRIGGER lot_movement_stays BEFORE UPDATE ON lot_movement
    FOR EACH ROW SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'The ledger is append-only';
CREATE TRIGGER lot_movement_is_kept BEFORE DELETE ON lot_movement
    FOR EACH ROW SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'The ledger is append-only';

CREATE TABLE card (
    card_id     BIGINT      NOT NULL AUTO_INCREMENT PRIMARY KEY,
    card_number CHAR(16) CHARACTER SET ascii    NOT NULL UNIQUE,
    -- A unit of the card's account.
    customer_id CHAR(9) CHARACTER SET ascii     NOT NULL,
    contract_id VARCHAR(40) CHARACTER SET ascii NOT NULL,
    kind        VARCHAR(16) NOT NULL,
    issued_on   DATE        NOT NULL,
    expires     DATE        NOT NULL,
    plastic     BOOLEAN     NOT NULL,
    blocked_on  DATE,
    stopped_on  DATE,
    -- Null while the PIN is the default.
    pin_hash    VARCHAR(200),
    INDEX (customer_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

CREATE TABLE declaration (
    id           BIGINT       NOT NULL AUTO_INCREMENT PRIMARY KEY,
    reference    VARCHAR(16)  NOT NULL UNIQUE,
    customer_id  CHAR(9) CHARACTER SET ascii NOT NULL,
    customer_ids TEXT         NOT NULL,
    declared_on  DATE         NOT NULL,
    recorded_at  DATETIME(3)  NOT NULL,
    wording      TEXT         NOT NULL,
    card_address VARCHAR(300) NOT NULL,
    FOREIGN KEY (customer_id) REFERENCES customer (customer_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;
