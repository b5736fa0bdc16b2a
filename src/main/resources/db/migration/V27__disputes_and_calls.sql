-- What a dispute won of an unpaid bill settles that bill, and does not also come off the next one.
UPDATE payout SET type = 'offset' WHERE type = 'credit' AND sum_en LIKE '%credited against it%';

UPDATE service_request r
JOIN (SELECT reference, SUM(forints) forints FROM payout WHERE type = 'offset' GROUP BY reference) won USING (reference)
SET r.findings = JSON_COMPACT(JSON_SET(r.findings, '$.upheld_unpaid', CAST(won.forints AS CHAR)))
WHERE r.findings <> '';

-- When the clocks go back, one hour comes twice, and its second run is another time.
ALTER TABLE billed_call
  ADD repeated_hour BOOLEAN NOT NULL DEFAULT FALSE,
  DROP PRIMARY KEY,
  ADD PRIMARY KEY (month, contract_id, started_at, called_number, repeated_hour);

UPDATE replaced_row SET row_key = CONCAT(row_key, '|0'), content = JSON_SET(content, '$.repeated_hour', 0)
WHERE table_name = 'billed_call';
