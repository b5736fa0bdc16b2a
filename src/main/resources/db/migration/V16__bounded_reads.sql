-- The close finds the lots that expire without walking every lot of a customer.
CREATE INDEX lot_by_last_day ON lot (usable_through, customer_id);

CREATE INDEX job_by_start ON job (started_at);

-- Each posting adds what it changed in the lots of a last day, so that their total needs no scan of them all.
-- Postings only ever add rows, and so wait for nobody. The rows are summed up in the background.
CREATE TABLE liability_change (
  id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
  -- Null for a change in debts.
  usable_through DATE,
  points BIGINT NOT NULL
) ENGINE InnoDB STATS_PERSISTENT = 0;

INSERT INTO liability_change (usable_through, points)
SELECT usable_through, SUM(remaining) FROM lot IGNORE INDEX (lot_by_last_day) WHERE remaining > 0 GROUP BY usable_through
UNION ALL SELECT NULL, SUM(points) FROM debt HAVING SUM(points) <> 0;
