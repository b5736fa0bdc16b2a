-- Itemised calls, the price list, attachments, announcements, and what a desk needs to know of a request.

ALTER TABLE contract ADD install_address VARCHAR(300);

-- The month is that of the bill. The time is Budapest's, as the bill prints it.
CREATE TABLE billed_call (
    month         DATE NOT NULL,
    contract_id   VARCHAR(40) CHARACTER SET ascii NOT NULL,
    started_at    DATETIME NOT NULL,
    called_number VARCHAR(40) NOT NULL,
    seconds       INT NOT NULL,
    gross_amount  DECIMAL(11, 2) NOT NULL,
    destination   VARCHAR(100),
    added_by      INT,
    PRIMARY KEY (month, contract_id, started_at, called_number)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

CREATE TABLE plan_price (
    service     VARCHAR(16) NOT NULL,
    plan        VARCHAR(200) COLLATE utf8mb4_general_ci NOT NULL,
    first_day   DATE NOT NULL,
    monthly_fee DECIMAL(11, 2) NOT NULL,
    last_day    DATE,
    -- Null if both individuals and businesses can have it.
    kind        VARCHAR(16),
    added_by    INT,
    PRIMARY KEY (service, plan, first_day)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

ALTER TABLE service_request
    ADD assigned_to VARCHAR(80),
    -- The last word is the subscriber's.
    ADD awaits_staff BOOLEAN NOT NULL DEFAULT FALSE,
    ADD INDEX request_by_kind (state, kind, deadline),
    ADD INDEX request_by_turn (state, awaits_staff, deadline),
    ADD INDEX request_by_agent (assigned_to, state, deadline);
UPDATE service_request r SET awaits_staff = TRUE
WHERE state = 'open' AND (SELECT step FROM request_event e WHERE e.reference = r.reference ORDER BY id DESC LIMIT 1) = 'replied';

-- The member of staff who took the step, if it was one.
ALTER TABLE request_event ADD agent VARCHAR(80);

-- A request can pay more than once: month by month, or after it has been reopened.
ALTER TABLE payout ADD granted_at DATETIME, ADD INDEX payout_by_request (reference);
ALTER TABLE payout DROP INDEX reference;
UPDATE payout JOIN service_request USING (reference) SET granted_at = closed_at;
ALTER TABLE payout MODIFY granted_at DATETIME NOT NULL;

CREATE TABLE attachment (
    id        BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
    reference VARCHAR(16) CHARACTER SET ascii NOT NULL,
    name      VARCHAR(120) NOT NULL,
    format    VARCHAR(8) NOT NULL,
    bytes     INT NOT NULL,
    digest    CHAR(64) CHARACTER SET ascii NOT NULL,
    UNIQUE attachment_by_request (reference, digest)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

-- Small pieces keep every statement, a backup's too, far below the server's packet limit.
CREATE TABLE attachment_piece (
    attachment_id BIGINT NOT NULL,
    position      INT NOT NULL,
    content       BLOB NOT NULL,
    PRIMARY KEY (attachment_id, position)
) ENGINE InnoDB STATS_PERSISTENT = 0;

CREATE TABLE announcement (
    reference    VARCHAR(16) CHARACTER SET ascii NOT NULL PRIMARY KEY,
    kind         VARCHAR(16) NOT NULL,
    -- Null if it is for everybody.
    service      VARCHAR(16),
    title_en     VARCHAR(120) NOT NULL,
    title_hu     VARCHAR(120) NOT NULL,
    text_en      TEXT NOT NULL,
    text_hu      TEXT NOT NULL,
    announced_on DATE NOT NULL,
    effective_on DATE NOT NULL,
    withdrawn    BOOLEAN NOT NULL DEFAULT FALSE,
    -- The last customer ID that the sending has reached, and null once it is finished.
    sent_through VARCHAR(9) CHARACTER SET ascii,
    -- A withdrawal goes only as far as the announcement had got. Null is all the way.
    stop_after   VARCHAR(9) CHARACTER SET ascii,
    recipients   INT NOT NULL DEFAULT 0,
    INDEX announcement_by_day (effective_on)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

-- What the portal has done to bundles, for billing.
CREATE TABLE bundle_change (
    id           BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
    sequence     BIGINT UNIQUE,
    reference    VARCHAR(16) CHARACTER SET ascii NOT NULL,
    bundle_id    VARCHAR(40) CHARACTER SET ascii NOT NULL,
    customer_id  CHAR(9) CHARACTER SET ascii NOT NULL,
    offer        VARCHAR(40) NOT NULL,
    action       VARCHAR(8) NOT NULL,
    effective_on DATE NOT NULL,
    contract_id  VARCHAR(40) CHARACTER SET ascii,
    sponsor_id   VARCHAR(40) CHARACTER SET ascii,
    INDEX bundle_change_by_customer (customer_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

-- Earlier changes are entered as far as the stored bundles differ from what billing has fed.
INSERT INTO bundle_change (reference, bundle_id, customer_id, offer, action, effective_on, contract_id, sponsor_id)
SELECT '', bundle_id, customer_id, offer, 'leave', MAX(last_day) + INTERVAL 1 DAY, contract_id, NULL
FROM bundle_order JOIN bundle_member USING (bundle_id)
WHERE changed_on IS NOT NULL AND FIND_IN_SET(contract_id, CONVERT(REPLACE(contract_ids, '|', ',') USING ascii))
GROUP BY bundle_id, customer_id, offer, contract_id HAVING COUNT(last_day) = COUNT(*);
INSERT INTO bundle_change (reference, bundle_id, customer_id, offer, action, effective_on, contract_id, sponsor_id)
SELECT '', bundle_id, customer_id, offer, 'join', first_day, contract_id, sponsor_id
FROM bundle_order JOIN bundle_member USING (bundle_id)
WHERE changed_on IS NOT NULL AND last_day IS NULL AND NOT FIND_IN_SET(contract_id, CONVERT(REPLACE(IFNULL(contract_ids, ''), '|', ',') USING ascii));
INSERT INTO bundle_change (reference, bundle_id, customer_id, offer, action, effective_on)
SELECT '', bundle_id, customer_id, offer, 'cancel', cancelled_on + INTERVAL 1 DAY FROM bundle_order WHERE cancelled_on IS NOT NULL;

CREATE INDEX audit_by_actor ON audit_event (actor);
