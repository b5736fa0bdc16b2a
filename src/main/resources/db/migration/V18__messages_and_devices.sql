-- SMS beside mail, and the devices that subscribers sign in from. Times are UTC.

ALTER TABLE customer ADD contact_phone VARCHAR(30);
-- One person's IDs are found by the name and the address or number that they share.
ALTER TABLE customer ADD search_email VARCHAR(254) COLLATE utf8mb4_general_ci AS (IFNULL(portal_email, email)) VIRTUAL INVISIBLE;
CREATE INDEX customer_by_email ON customer (search_email, search_name);
CREATE INDEX customer_by_phone ON customer (contact_phone, search_name);

RENAME TABLE queued_mail TO queued_message;
ALTER TABLE queued_message
    ADD channel      VARCHAR(8) CHARACTER SET ascii NOT NULL DEFAULT 'mail',
    -- Lower goes first: a code, an answer to an SMS, a reply, a notice, a reminder.
    ADD priority     TINYINT NOT NULL DEFAULT 3,
    -- Whom it is about, joined with |. The first is the one that it is addressed to.
    ADD customer_ids VARCHAR(200) CHARACTER SET ascii NOT NULL DEFAULT '',
    ADD language     VARCHAR(8) NOT NULL DEFAULT 'hu',
    ADD page         VARCHAR(200),
    ADD refusals     INT NOT NULL DEFAULT 0,
    ADD parts_sent   INT NOT NULL DEFAULT 0,
    ADD queued_at    DATETIME(3),
    -- Null once the message has been set aside.
    MODIFY due_at    DATETIME(3),
    DROP INDEX due_at,
    ADD INDEX message_by_turn (channel, priority, due_at);
UPDATE queued_message SET queued_at = UTC_TIMESTAMP(3);
ALTER TABLE queued_message MODIFY queued_at DATETIME(3) NOT NULL;

-- Expiries are now told month by month, and a level won is told among them.
DELETE FROM reminder_sent WHERE kind LIKE 'expiry-%';
INSERT IGNORE INTO reminder_sent (customer_id, contract_id, kind, about)
SELECT customer_id, contract_id, 'won', first_day FROM level_spell
WHERE cause = 'awarded' AND last_day IS NULL AND first_day >= (SELECT MAX(month) FROM closed_month);

ALTER TABLE mailed_code
    ADD purpose VARCHAR(16) CHARACTER SET ascii NOT NULL DEFAULT 'password',
    DROP PRIMARY KEY,
    ADD PRIMARY KEY (customer_id, purpose);

-- Raised by each write, so that two requests cannot overwrite each other.
ALTER TABLE session ADD version INT NOT NULL DEFAULT 0;

-- A browser that a customer has signed in from. One browser can be known to several customers.
CREATE TABLE device (
    id          BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
    customer_id CHAR(9) CHARACTER SET ascii  NOT NULL,
    -- A hash of the cookie.
    token_hash  CHAR(64) CHARACTER SET ascii NOT NULL,
    browser     VARCHAR(80) NOT NULL,
    added_at    DATETIME(3) NOT NULL,
    used_at     DATETIME(3) NOT NULL,
    UNIQUE device_by_token (token_hash, customer_id),
    INDEX device_by_customer (customer_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

-- The customers who have asked for a second step on every unknown device.
CREATE TABLE second_step (
    customer_id CHAR(9) CHARACTER SET ascii NOT NULL PRIMARY KEY
) ENGINE InnoDB STATS_PERSISTENT = 0;

-- The IDs, known or not, whose last password from an unknown device was wrong.
CREATE TABLE wrong_password (
    tried_id CHAR(9) CHARACTER SET ascii NOT NULL PRIMARY KEY,
    tried_at DATETIME(3) NOT NULL,
    INDEX (tried_at)
) ENGINE InnoDB STATS_PERSISTENT = 0;

-- How often a password has been given on an unknown device without the code that was to follow it.
CREATE TABLE unfinished_sign_in (
    customer_id    CHAR(9) CHARACTER SET ascii  NOT NULL,
    password_stamp CHAR(16) CHARACTER SET ascii NOT NULL,
    times          INT NOT NULL,
    PRIMARY KEY (customer_id, password_stamp)
) ENGINE InnoDB STATS_PERSISTENT = 0;
