-- The scheduler's own table, as db-scheduler defines it.
CREATE TABLE scheduled_tasks (
    task_name            VARCHAR(100) NOT NULL,
    task_instance        VARCHAR(100) NOT NULL,
    task_data            BLOB,
    execution_time       DATETIME(6) NOT NULL,
    picked               BOOLEAN NOT NULL,
    picked_by            VARCHAR(50),
    last_success         DATETIME(6),
    last_failure         DATETIME(6),
    consecutive_failures INT,
    last_heartbeat       DATETIME(6),
    version              BIGINT NOT NULL,
    PRIMARY KEY (task_name, task_instance)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

UPDATE job SET state = 'interrupted' WHERE state = 'running';
ALTER TABLE job DROP heard_at, ADD id BIGINT NOT NULL AUTO_INCREMENT UNIQUE;
ALTER TABLE job ADD INDEX job_by_kind (kind, id), ADD INDEX job_by_state (state);

CREATE TABLE problem (
    source  VARCHAR(40) NOT NULL,
    subject VARCHAR(300) NOT NULL,
    text_en TEXT NOT NULL,
    text_hu TEXT NOT NULL,
    page    VARCHAR(200),
    mailed  BOOLEAN NOT NULL DEFAULT FALSE,
    cleared BOOLEAN NOT NULL DEFAULT FALSE,
    PRIMARY KEY (source, subject)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

CREATE TABLE import_notice (
    digest    BIGINT NOT NULL,
    import_id INT NOT NULL,
    PRIMARY KEY (digest, import_id)
) ENGINE InnoDB STATS_PERSISTENT = 0;

-- Those who left before this upgrade count as reported today, so that none is erased by surprise.
CREATE TABLE import_ending (
    customer_id CHAR(9) CHARACTER SET ascii NOT NULL PRIMARY KEY,
    reported_on DATE NOT NULL
) ENGINE InnoDB STATS_PERSISTENT = 0;
INSERT INTO import_ending (customer_id, reported_on)
SELECT DISTINCT customer_id, '${today}' FROM contract JOIN customer USING (customer_id) WHERE ended_on IS NOT NULL AND erased_on IS NULL;

CREATE TABLE pending_erasure (
    customer_id CHAR(9) CHARACTER SET ascii NOT NULL PRIMARY KEY
) ENGINE InnoDB STATS_PERSISTENT = 0;

CREATE TABLE request_change (
    id          BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
    sequence    BIGINT UNIQUE,
    exported_at DATETIME,
    reference   VARCHAR(16) CHARACTER SET ascii NOT NULL,
    state       VARCHAR(16) NOT NULL,
    changed_at  DATETIME NOT NULL,
    changes     MEDIUMTEXT NOT NULL,
    findings    TEXT NOT NULL,
    FOREIGN KEY (reference) REFERENCES service_request (reference)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

-- A row got its number when it was first exported. The time of that was not kept, so the row's own stands in.
ALTER TABLE redemption ADD exported_at DATETIME;
UPDATE redemption SET exported_at = booked_on WHERE sequence IS NOT NULL;
ALTER TABLE payout ADD exported_at DATETIME;
UPDATE payout SET exported_at = granted_at WHERE sequence IS NOT NULL;
ALTER TABLE card_order ADD exported_at DATETIME;
UPDATE card_order SET exported_at = ordered_on WHERE sequence IS NOT NULL;
ALTER TABLE bundle_change ADD exported_at DATETIME;
UPDATE bundle_change SET exported_at = '${today}' WHERE sequence IS NOT NULL;

ALTER TABLE charge ADD settles VARCHAR(1000), ADD settles_reported BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE invoice ADD settles VARCHAR(1000), ADD settles_reported BOOLEAN NOT NULL DEFAULT FALSE;
