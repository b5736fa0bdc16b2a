CREATE TABLE catalogue_version (
    from_month DATE NOT NULL PRIMARY KEY,
    content    MEDIUMTEXT NOT NULL,
    is_own     BOOLEAN NOT NULL
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

CREATE TABLE campaign (
    id            INT NOT NULL AUTO_INCREMENT PRIMARY KEY,
    name_hu       VARCHAR(100) NOT NULL,
    name_en       VARCHAR(100) NOT NULL,
    first_month   DATE NOT NULL,
    last_month    DATE NOT NULL,
    extra_percent INT NOT NULL,
    fixed_points  INT NOT NULL,
    occasion      VARCHAR(16) NOT NULL,
    level         VARCHAR(16),
    service       VARCHAR(16),
    plans         TEXT NOT NULL,
    plan_keys     TEXT NOT NULL,
    by_list       BOOLEAN NOT NULL,
    listed        INT NOT NULL DEFAULT 0,
    started       BOOLEAN NOT NULL DEFAULT FALSE,
    forecast_job  VARCHAR(16) CHARACTER SET ascii NOT NULL DEFAULT '',
    forecast      TEXT
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

CREATE TABLE campaign_member (
    customer_id CHAR(9) CHARACTER SET ascii NOT NULL,
    campaign_id INT NOT NULL,
    PRIMARY KEY (customer_id, campaign_id),
    INDEX campaign_member_by_campaign (campaign_id)
) ENGINE InnoDB STATS_PERSISTENT = 0;

CREATE TABLE campaign_cost (
    month       DATE NOT NULL,
    campaign_id INT NOT NULL,
    points      BIGINT NOT NULL,
    PRIMARY KEY (campaign_id, month)
) ENGINE InnoDB STATS_PERSISTENT = 0;

-- "campaigns" lists each one's ID and points, and "bonus" is their sum.
ALTER TABLE score ADD bonus INT NOT NULL DEFAULT 0, ADD campaigns TEXT NOT NULL DEFAULT '';
ALTER TABLE replaced_score ADD bonus INT NOT NULL DEFAULT 0, ADD campaigns TEXT NOT NULL DEFAULT '';

CREATE TABLE bonus (
    customer_id CHAR(9) CHARACTER SET ascii NOT NULL,
    bonus_id    VARCHAR(40) CHARACTER SET ascii NOT NULL,
    contract_id VARCHAR(40) CHARACTER SET ascii NOT NULL,
    points      INT NOT NULL,
    reason      VARCHAR(300) NOT NULL,
    added_by    INT,
    PRIMARY KEY (customer_id, bonus_id, contract_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

ALTER TABLE adjustment ADD bonus_key VARCHAR(81) CHARACTER SET ascii;

CREATE TABLE offer_code (
    id       BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
    offer_id VARCHAR(40) CHARACTER SET ascii NOT NULL,
    code     VARCHAR(100) NOT NULL UNIQUE,
    given    BOOLEAN NOT NULL DEFAULT FALSE,
    INDEX offer_code_left (offer_id, given)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

ALTER TABLE offer_sales ADD codes_left INT NOT NULL DEFAULT 0;
ALTER TABLE reward_offer ADD delivery VARCHAR(16);
ALTER TABLE redemption ADD code VARCHAR(100), ADD recipient VARCHAR(200), ADD address VARCHAR(300);

CREATE TABLE partner_discount (
    partner_id  VARCHAR(40) CHARACTER SET ascii NOT NULL PRIMARY KEY,
    gold_hu     VARCHAR(200),
    gold_en     VARCHAR(200),
    platinum_hu VARCHAR(200),
    platinum_en VARCHAR(200)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

CREATE TABLE month_total (
    month   DATE NOT NULL,
    item    VARCHAR(24) CHARACTER SET ascii NOT NULL,
    subject VARCHAR(40) CHARACTER SET ascii NOT NULL,
    points  BIGINT NOT NULL,
    forints DECIMAL(17, 2) NOT NULL,
    PRIMARY KEY (month, item, subject)
) ENGINE InnoDB STATS_PERSISTENT = 0;
