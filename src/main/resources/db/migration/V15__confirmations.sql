-- The reference of each form that has been confirmed, so that a second press of its button does nothing.
CREATE TABLE confirmation (
  customer_id CHAR(9) CHARACTER SET ascii NOT NULL,
  reference VARCHAR(16) CHARACTER SET ascii NOT NULL,
  PRIMARY KEY (customer_id, reference)
) ENGINE InnoDB STATS_PERSISTENT = 0;

-- A review page that was opened before the upgrade can be sent again after it. Notices marked N are news, not receipts.
INSERT INTO confirmation (customer_id, reference)
SELECT customer_id, reference FROM notice WHERE reference NOT LIKE 'N-%';

-- A lasting count has no time window, so the sweep of old counts leaves it alone.
ALTER TABLE try_count ADD lasting BOOLEAN NOT NULL DEFAULT FALSE;
UPDATE try_count SET lasting = TRUE WHERE subject RLIKE '^[a-z-]*(password|pin):';

-- The membership ended because the contract got a new phone number.
ALTER TABLE bundle_member ADD renumbered BOOLEAN NOT NULL DEFAULT FALSE;

-- The trail itself does not know what its subjects are.
ALTER TABLE audit_event RENAME COLUMN customer_id TO subject_id;
