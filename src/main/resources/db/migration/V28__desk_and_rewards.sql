-- A card that a change of level has replaced keeps working for a while.
ALTER TABLE card ADD works_through DATE;

-- An offer can be for one kind of contract, and its purchase then names one.
ALTER TABLE reward_offer ADD service VARCHAR(16);
ALTER TABLE redemption ADD for_contract_id VARCHAR(40) CHARACTER SET ascii;

-- A dry run keeps what it was asked, for the step that follows it.
ALTER TABLE job ADD arguments VARCHAR(2000) NOT NULL DEFAULT '{}';

CREATE INDEX audit_by_action ON audit_event (action);

-- Callers name themselves by any word of their name.
ALTER TABLE customer
  ADD search_word_2 VARCHAR(200) COLLATE utf8mb4_general_ci
    AS (SUBSTRING_INDEX(SUBSTRING_INDEX(CONCAT(REPLACE(name, '-', ' '), '   '), ' ', 2), ' ', -1)) VIRTUAL INVISIBLE,
  ADD search_word_3 VARCHAR(200) COLLATE utf8mb4_general_ci
    AS (SUBSTRING_INDEX(SUBSTRING_INDEX(CONCAT(REPLACE(name, '-', ' '), '   '), ' ', 3), ' ', -1)) VIRTUAL INVISIBLE,
  ADD search_word_4 VARCHAR(200) COLLATE utf8mb4_general_ci
    AS (SUBSTRING_INDEX(SUBSTRING_INDEX(CONCAT(REPLACE(name, '-', ' '), '   '), ' ', 4), ' ', -1)) VIRTUAL INVISIBLE,
  ADD search_word_5 VARCHAR(200) COLLATE utf8mb4_general_ci
    AS (SUBSTRING_INDEX(SUBSTRING_INDEX(CONCAT(REPLACE(name, '-', ' '), '    '), ' ', 5), ' ', -1)) VIRTUAL INVISIBLE,
  ADD search_company VARCHAR(40) COLLATE utf8mb4_general_ci
    AS (REPLACE(REPLACE(company_number, '-', ''), ' ', '')) VIRTUAL INVISIBLE;

ALTER TABLE customer
  ADD INDEX customer_by_word_2 (search_word_2),
  ADD INDEX customer_by_word_3 (search_word_3),
  ADD INDEX customer_by_word_4 (search_word_4),
  ADD INDEX customer_by_word_5 (search_word_5),
  ADD INDEX customer_by_company (search_company),
  ADD INDEX customer_by_birth (birth_date);
