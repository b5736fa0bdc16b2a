-- Every change is confirmed once in one way, by a digest of its form. No form of an earlier release can be sent any more.
DROP TABLE confirmation;
CREATE TABLE confirmed_form (
  digest       CHAR(64) CHARACTER SET ascii NOT NULL PRIMARY KEY,
  confirmed_at DATETIME NOT NULL,
  page         VARCHAR(400) NOT NULL
) ENGINE InnoDB CHARACTER SET utf8mb4 STATS_PERSISTENT = 0;

-- A notice that names no page is its own receipt.
UPDATE notice SET page = CONCAT('/receipts/', reference) WHERE page IS NULL;
ALTER TABLE notice MODIFY page VARCHAR(300) NOT NULL;
