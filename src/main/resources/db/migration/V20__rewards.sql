-- Richer offers, standing orders, goods that come back one by one, and news that link to their matter.

ALTER TABLE reward_offer
    ADD description_hu VARCHAR(2000),
    ADD description_en VARCHAR(2000),
    ADD picture VARCHAR(120),
    ADD lowest_level VARCHAR(16),
    ADD stock INT,
    ADD per_account INT;
ALTER TABLE fed_offer
    ADD description_hu VARCHAR(2000),
    ADD description_en VARCHAR(2000),
    ADD picture VARCHAR(120),
    ADD lowest_level VARCHAR(16),
    ADD stock INT,
    ADD per_account INT;

-- The count is kept apart from the offer, so that no import, undo or edit can set it back.
CREATE TABLE offer_sales (
    offer_id VARCHAR(40) CHARACTER SET ascii NOT NULL PRIMARY KEY,
    sold     INT NOT NULL
) ENGINE InnoDB STATS_PERSISTENT = 0;
INSERT INTO offer_sales SELECT offer_id, COUNT(*) FROM redemption WHERE offer_id IS NOT NULL GROUP BY offer_id
ON DUPLICATE KEY UPDATE sold = sold + VALUES(sold);

CREATE TABLE offer_picture (
    name    VARCHAR(120) NOT NULL PRIMARY KEY,
    content MEDIUMBLOB NOT NULL
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_general_ci STATS_PERSISTENT = 0;

-- An order holds for whichever account its unit is in.
CREATE TABLE standing_order (
    customer_id CHAR(9) CHARACTER SET ascii NOT NULL,
    contract_id VARCHAR(40) CHARACTER SET ascii NOT NULL,
    placed_on   DATE NOT NULL,
    PRIMARY KEY (customer_id, contract_id)
) ENGINE InnoDB STATS_PERSISTENT = 0;

-- Two returns that each start from the same count cannot both be stored.
ALTER TABLE redemption ADD returned_before BIGINT NOT NULL DEFAULT 0, ADD UNIQUE return_in_turn (reverses, returned_before);
ALTER TABLE redemption DROP INDEX reverses;

ALTER TABLE notice ADD page VARCHAR(300);
