-- Changing bundles in the portal, and telling their members.

CREATE INDEX contract_by_number ON contract (phone_number);

-- An invitation goes to a number, not a customer, so that inviting tells nothing about who is our customer.
CREATE TABLE group_invitation (
    id           BIGINT      NOT NULL AUTO_INCREMENT PRIMARY KEY,
    bundle_id    VARCHAR(40) CHARACTER SET ascii NOT NULL,
    phone_number VARCHAR(40) NOT NULL,
    -- The postpaid member who invites, and who pays if the number is prepaid.
    sponsor_id   VARCHAR(40) CHARACTER SET ascii NOT NULL,
    last_day     DATE        NOT NULL,
    UNIQUE (bundle_id, phone_number),
    INDEX (phone_number),
    FOREIGN KEY (bundle_id) REFERENCES bundle_order (bundle_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

-- What a bundle's members were last told, and the day to look at it again.
CREATE TABLE bundle_watch (
    bundle_id    VARCHAR(40) CHARACTER SET ascii NOT NULL PRIMARY KEY,
    state        VARCHAR(16),
    contract_ids VARCHAR(1000),
    look_on      DATE,
    INDEX (look_on)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

-- Kept as words in both languages, so that it reads the same after the texts change.
CREATE TABLE notice (
    customer_id CHAR(9) CHARACTER SET ascii     NOT NULL,
    reference   VARCHAR(16) CHARACTER SET ascii NOT NULL,
    told_on     DATE        NOT NULL,
    recorded_at DATETIME(6) NOT NULL,
    text_en     TEXT        NOT NULL,
    text_hu     TEXT        NOT NULL,
    PRIMARY KEY (customer_id, reference)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

CREATE TABLE mail_preference (
    customer_id CHAR(9) CHARACTER SET ascii NOT NULL PRIMARY KEY,
    language    VARCHAR(8) NOT NULL,
    reminders   BOOLEAN    NOT NULL DEFAULT TRUE
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;
