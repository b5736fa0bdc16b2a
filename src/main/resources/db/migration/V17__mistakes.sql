-- Further bills, imports that can be taken back, and repairs. Times are UTC.
-- A closed_through column holds the last month that was closed when the row came about, or null if none was.

-- A month's further bills and credit notes, beside its bill in charge.
CREATE TABLE invoice (
    contract_id      VARCHAR(40) CHARACTER SET ascii NOT NULL,
    invoice_number   VARCHAR(60) COLLATE utf8mb4_general_ci NOT NULL,
    month            DATE NOT NULL,
    net_amount       DECIMAL(11, 2) NOT NULL,
    incoming_minutes INT NOT NULL,
    gross_amount     DECIMAL(11, 2),
    due_on           DATE,
    reminded_on      DATE,
    paid_on          DATE,
    added_by         INT,
    PRIMARY KEY (contract_id, invoice_number),
    INDEX invoice_by_month (month),
    FOREIGN KEY (contract_id) REFERENCES contract (contract_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

CREATE TABLE import_run (
    id             INT NOT NULL AUTO_INCREMENT PRIMARY KEY,
    kind           VARCHAR(16) NOT NULL,
    state          VARCHAR(16) NOT NULL,
    started_at     DATETIME NOT NULL,
    files          VARCHAR(500) NOT NULL,
    changed_rows   BIGINT NOT NULL,
    closed_through DATE
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

-- What an import did to each of its feeds.
CREATE TABLE import_count (
    import_id INT NOT NULL,
    feed      VARCHAR(16) NOT NULL,
    row_count BIGINT NOT NULL,
    added     BIGINT NOT NULL,
    PRIMARY KEY (import_id, feed)
) ENGINE InnoDB STATS_PERSISTENT = 0;

-- The rows that the latest import changed or removed, as they were before it. Each is a JSON object of its columns.
CREATE TABLE replaced_row (
    import_id  INT NOT NULL,
    table_name VARCHAR(40) CHARACTER SET ascii NOT NULL,
    row_key    VARCHAR(200) NOT NULL,
    content    TEXT NOT NULL,
    PRIMARY KEY (import_id, table_name, row_key)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

-- A new row names the import that added it, so a month's millions of charges need no copy to be taken back.
ALTER TABLE customer ADD added_by INT;
ALTER TABLE contract ADD added_by INT;
ALTER TABLE contract_plan ADD added_by INT;
ALTER TABLE charge ADD added_by INT;
ALTER TABLE hold ADD added_by INT;
ALTER TABLE bundle_order ADD added_by INT;
ALTER TABLE opening_level ADD added_by INT, ADD closed_through DATE;
ALTER TABLE opening_points ADD added_by INT;
ALTER TABLE fed_offer ADD added_by INT;

ALTER TABLE registration
    ADD added_by INT,
    -- The feed, or a member of staff, vouches that the IDs are one person's.
    ADD same_person BOOLEAN NOT NULL DEFAULT FALSE,
    ADD confirmed BOOLEAN NOT NULL DEFAULT FALSE,
    -- The IDs seem to be different people's and nobody vouches for them, so the row has no effect yet.
    ADD waiting BOOLEAN NOT NULL DEFAULT FALSE,
    -- It took effect at once, and so counted in every month that was still open.
    ADD in_portal BOOLEAN NOT NULL DEFAULT FALSE,
    ADD closed_through DATE,
    ADD INDEX registration_waiting (waiting);

UPDATE registration r
JOIN customer one ON one.customer_id = r.customer_id
JOIN customer other ON other.customer_id = r.with_customer_id
SET r.waiting = TRUE
WHERE NOT r.applied AND one.customer_id <> other.customer_id AND NOT IFNULL(
    one.birth_date = other.birth_date AND REPLACE(one.search_name, ' ', '') = REPLACE(other.search_name, ' ', '')
    OR REGEXP_REPLACE(one.company_number, '[ -]', '') = REGEXP_REPLACE(other.company_number, '[ -]', ''), FALSE);

-- No close applies a registration before its month, so such a one was made in the portal.
UPDATE registration
SET in_portal = TRUE, closed_through = (SELECT MAX(month) FROM closed_month WHERE finished_at IS NOT NULL)
WHERE applied AND NOT EXISTS (
    SELECT 1 FROM closed_month WHERE LAST_DAY(month) >= IFNULL(portal_declared_on, declared_on));

UPDATE declaration d
JOIN registration r ON r.customer_id = d.customer_id AND IFNULL(r.portal_declared_on, r.declared_on) = d.declared_on
SET r.in_portal = TRUE,
    r.closed_through = (
        SELECT MAX(month) FROM closed_month
        WHERE LAST_DAY(month) < d.declared_on
          -- A clock that ran ahead of the declared day says nothing about the order.
          AND (finished_at <= d.recorded_at OR finished_at > LAST_DAY(month) + INTERVAL 2 MONTH));

-- Customer IDs that were once handled as one, in both directions. Their past purchases may have drawn on each other.
CREATE TABLE former_partner (
    customer_id CHAR(9) CHARACTER SET ascii NOT NULL,
    partner_id  CHAR(9) CHARACTER SET ascii NOT NULL,
    PRIMARY KEY (customer_id, partner_id)
) ENGINE InnoDB STATS_PERSISTENT = 0;

-- The units of an account whose card staff withdrew. A repair rewrites levels, and this must outlast it.
CREATE TABLE withdrawal (
    customer_id    CHAR(9) CHARACTER SET ascii NOT NULL,
    contract_id    VARCHAR(40) CHARACTER SET ascii NOT NULL,
    withdrawn_on   DATE NOT NULL,
    closed_through DATE,
    PRIMARY KEY (customer_id, contract_id, withdrawn_on)
) ENGINE InnoDB STATS_PERSISTENT = 0;

-- A month that was closed after a withdrawal found the unit without a level.
INSERT IGNORE INTO withdrawal (customer_id, contract_id, withdrawn_on, closed_through)
SELECT customer_id, contract_id, last_day, GREATEST(
    LAST_DAY(first_day - INTERVAL 2 MONTH) + INTERVAL 1 DAY,
    IFNULL((SELECT MAX(m.month) FROM closed_month m STRAIGHT_JOIN score s ON s.month = m.month
            WHERE s.customer_id = l.customer_id AND s.contract_id = l.contract_id
              AND LAST_DAY(m.month) < l.last_day AND s.outcome <> 'no_level'), DATE '1900-01-01'))
FROM level_spell l WHERE end_cause = 'withdrawn';

-- The units whose closed months have changed since they were closed or last repaired.
CREATE TABLE repair_due (
    customer_id CHAR(9) CHARACTER SET ascii NOT NULL,
    contract_id VARCHAR(40) CHARACTER SET ascii NOT NULL,
    added_by    INT,
    PRIMARY KEY (customer_id, contract_id)
) ENGINE InnoDB STATS_PERSISTENT = 0;

-- The level terms and the life of a lot that the month was closed with, as JSON. Null stands for today's.
ALTER TABLE closed_month ADD terms TEXT;

-- A close's version has revision 0. Those that repairs replaced after that close count up, and name their repair.
ALTER TABLE replaced_score
    ADD revision INT NOT NULL DEFAULT 0,
    ADD reference VARCHAR(16) CHARACTER SET ascii,
    DROP PRIMARY KEY,
    ADD PRIMARY KEY (customer_id, contract_id, month, replaced_in, revision);

ALTER TABLE job
    RENAME COLUMN progress TO progress_en,
    RENAME COLUMN report TO report_en,
    ADD progress_hu TEXT NOT NULL,
    ADD report_hu MEDIUMTEXT NOT NULL;

UPDATE job SET progress_hu = progress_en, report_hu = report_en;
