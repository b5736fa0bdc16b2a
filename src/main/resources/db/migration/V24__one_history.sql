-- One model of an account's history: what people did and in which order, and what closed months were closed on.

SET @first_closed = (SELECT MIN(month) FROM closed_month),
    @last_closed = (SELECT MAX(month) FROM closed_month WHERE finished_at IS NOT NULL);

-- Each of a repair's workers takes one of these rows. An import or a close takes them all.
INSERT INTO batch_turn (id) VALUES (2), (3), (4), (5), (6), (7), (8);

-- What people did to accounts. A replay leaves it standing.
CREATE TABLE account_event (
    customer_id  CHAR(9) CHARACTER SET ascii     NOT NULL,
    id           BIGINT      NOT NULL AUTO_INCREMENT UNIQUE,
    contract_id  VARCHAR(40) CHARACTER SET ascii NOT NULL,
    kind         VARCHAR(16) NOT NULL,
    happened_on  DATE        NOT NULL,
    points       BIGINT      NOT NULL,
    reference    VARCHAR(20) CHARACTER SET ascii NOT NULL,
    -- The month whose close came next. That close sets it.
    before_close DATE,
    PRIMARY KEY (customer_id, id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

CREATE TEMPORARY TABLE rare_entry (INDEX (reference), INDEX (scored_customer_id), INDEX (customer_id))
SELECT * FROM ledger_entry WHERE kind IN ('spend', 'reversal', 'adjustment', 'correction', 'forfeit');

-- An adjustment was filed under its account's first ID. The audit trail knows on whose page it was made.
CREATE TEMPORARY TABLE adjusted (PRIMARY KEY (reference))
SELECT a.reference, MIN(e.subject_id) customer_id, MIN(IF(c.service IN ('mobile', 'prepaid'), c.contract_id, '')) contract_id
FROM audit_event e
STRAIGHT_JOIN adjustment a ON a.reference = CONVERT(SUBSTRING_INDEX(SUBSTRING_INDEX(e.detail, ':', 1), ' ', -1) USING ascii)
STRAIGHT_JOIN contract c ON c.customer_id = e.subject_id
WHERE e.action = 'points_adjusted' AND e.subject_id <> a.customer_id GROUP BY a.reference;

INSERT IGNORE INTO repair_due (customer_id, contract_id)
SELECT page.customer_id, page.contract_id FROM adjusted page JOIN adjustment a USING (reference)
JOIN customer one ON one.customer_id = page.customer_id JOIN customer other ON other.customer_id = a.customer_id
WHERE (one.group_id = other.group_id) IS NOT TRUE;

UPDATE adjustment a JOIN adjusted page USING (reference) SET a.customer_id = page.customer_id;

CREATE TEMPORARY TABLE past_event (position DECIMAL(11, 1)) SELECT customer_id, contract_id, kind, happened_on, points, reference, before_close FROM account_event;

-- An entry came before the close of its own month, and before every close that has a higher entry number.
INSERT INTO past_event (customer_id, contract_id, kind, happened_on, points, reference, before_close, position)
SELECT COALESCE(r.customer_id, page.customer_id, e.customer_id), COALESCE(r.contract_id, page.contract_id, e.contract_id),
       CASE WHEN e.kind = 'adjustment' THEN e.kind WHEN e.kind = 'reversal' THEN 'return' WHEN r.partner_id IS NULL THEN 'purchase' ELSE 'till_purchase' END,
       e.booked_on, SUM(e.points), IFNULL(r.reverses, e.reference),
       MIN(LEAST(LAST_DAY(e.booked_on - INTERVAL 1 MONTH) + INTERVAL 1 DAY, IFNULL((
           SELECT MIN(later.booked_on) - INTERVAL 1 MONTH FROM ledger_entry later
           WHERE later.customer_id = e.customer_id AND later.entry_no > e.entry_no
             AND (later.kind IN ('credit', 'correction', 'expiry') OR later.kind = 'forfeit' AND later.reference IS NULL AND NOT EXISTS (
                 SELECT 1 FROM withdrawal w WHERE (w.customer_id, w.contract_id, w.withdrawn_on) = (later.customer_id, later.contract_id, later.booked_on)))),
           DATE '9999-12-01'))),
       MIN(e.entry_no)
FROM rare_entry e LEFT JOIN redemption r ON r.reference = e.reference LEFT JOIN adjusted page ON page.reference = CONVERT(e.reference USING ascii)
WHERE e.kind IN ('spend', 'reversal', 'adjustment') GROUP BY e.reference;

-- A return never comes before its purchase, although the two may be numbered under different IDs.
UPDATE past_event back JOIN (SELECT reference, before_close, position FROM past_event WHERE kind = 'till_purchase') sale USING (reference)
SET back.before_close = GREATEST(back.before_close, sale.before_close), back.position = GREATEST(back.position, sale.position + 0.1)
WHERE back.kind = 'return';

-- A withdrawal came after that day's purchases, since its card could make no more.
INSERT INTO past_event (customer_id, contract_id, kind, happened_on, points, reference, before_close, position)
SELECT w.customer_id, w.contract_id, 'withdrawal', withdrawn_on, 0, '', IFNULL(closed_through + INTERVAL 1 MONTH, @first_closed), 0.5 + IFNULL((
    SELECT MAX(e.entry_no) FROM withdrawal same JOIN customer own ON own.customer_id = same.customer_id JOIN rare_entry e ON e.customer_id = same.customer_id
    WHERE same.withdrawn_on = w.withdrawn_on AND e.booked_on = w.withdrawn_on AND IFNULL(own.group_id, own.customer_id) = IFNULL(c.group_id, c.customer_id)
      AND (e.kind = 'spend' OR e.kind = 'forfeit' AND e.reference IS NULL)), 0)
FROM withdrawal w JOIN customer c USING (customer_id);

INSERT INTO past_event (customer_id, contract_id, kind, happened_on, points, reference, before_close, position)
SELECT customer_id, '', 'unification', IFNULL(portal_declared_on, declared_on), 0, CONCAT_WS('-', customer_id, NULLIF(with_customer_id, '')),
       IFNULL(closed_through + INTERVAL 1 MONTH, @first_closed), 0
FROM registration WHERE in_portal;

UPDATE past_event SET before_close = IF(before_close <= @last_closed, GREATEST(before_close, @first_closed), NULL);

INSERT INTO account_event (customer_id, contract_id, kind, happened_on, points, reference, before_close)
SELECT customer_id, contract_id, kind, happened_on, points, reference, before_close FROM past_event
ORDER BY before_close IS NULL, before_close, happened_on, position;

-- What an undated field of a customer or a contract was through a month. An empty contract_id stands for the customer.
CREATE TABLE former_value (
    customer_id CHAR(9) CHARACTER SET ascii     NOT NULL,
    contract_id VARCHAR(40) CHARACTER SET ascii NOT NULL,
    field       VARCHAR(20) CHARACTER SET ascii NOT NULL,
    last_month  DATE NOT NULL,
    value       VARCHAR(40) NOT NULL,
    added_by    INT,
    PRIMARY KEY (customer_id, contract_id, field, last_month)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

-- No close worked on a unit before its opening level had been imported.
INSERT INTO former_value (customer_id, contract_id, field, last_month, value)
SELECT customer_id, contract_id, 'opening_level', closed_through, '' FROM opening_level WHERE closed_through IS NOT NULL;

-- The scores show what the values were when each month was closed.
INSERT INTO former_value (customer_id, contract_id, field, last_month, value)
SELECT c.customer_id, '', 'framework_agreement', MAX(s.month), '0'
FROM customer c STRAIGHT_JOIN closed_month m STRAIGHT_JOIN score s ON s.month = m.month AND s.customer_id = c.customer_id
WHERE c.framework_agreement GROUP BY c.customer_id;

CREATE TEMPORARY TABLE earning_unit (PRIMARY KEY (customer_id, contract_id))
SELECT customer_id, IF(service IN ('mobile', 'prepaid'), contract_id, '') contract_id,
       MIN(IF(service IN ('mobile', 'prepaid'), earns_points, kind <> 'business')) earns
FROM contract JOIN customer USING (customer_id) GROUP BY 1, 2;

INSERT INTO former_value (customer_id, contract_id, field, last_month, value)
SELECT s.customer_id, s.contract_id, IF(s.contract_id = '', 'kind', 'earns_points'), s.month,
       IF(s.contract_id = '', IF(outcome = 'never_earns', 'business', 'individual'), IF(outcome = 'never_earns', '0', '1'))
FROM (SELECT customer_id, contract_id, MAX(month) last FROM (
          SELECT customer_id, contract_id, month FROM score STRAIGHT_JOIN earning_unit USING (customer_id, contract_id)
          WHERE outcome = 'never_earns' AND earns
          UNION ALL SELECT s.customer_id, s.contract_id, s.month FROM earning_unit u STRAIGHT_JOIN closed_month m
          STRAIGHT_JOIN score s ON s.month = m.month AND s.customer_id = u.customer_id AND s.contract_id = u.contract_id
          WHERE outcome <> 'never_earns' AND NOT earns) differing
      GROUP BY 1, 2) changed
STRAIGHT_JOIN closed_month m ON m.month <= changed.last
STRAIGHT_JOIN score s ON s.month = m.month AND s.customer_id = changed.customer_id AND s.contract_id = changed.contract_id;

-- The ledger shows whose companion a SIM was: in each month, its points went to that unit.
CREATE TEMPORARY TABLE companion (PRIMARY KEY (contract_id))
SELECT contract_id FROM contract WHERE parent_contract_id IS NOT NULL
UNION SELECT scored_contract_id FROM ledger_entry WHERE (scored_customer_id, scored_contract_id) <> (customer_id, contract_id)
UNION SELECT scored_contract_id FROM unopened_lot WHERE (scored_customer_id, scored_contract_id) <> (customer_id, contract_id);

CREATE TEMPORARY TABLE credited (PRIMARY KEY (scored_contract_id, score_month))
SELECT scored_contract_id, score_month, customer_id, contract_id FROM unopened_lot WHERE scored_contract_id IN (SELECT contract_id FROM companion);

INSERT IGNORE INTO credited (scored_contract_id, score_month, customer_id, contract_id)
SELECT scored_contract_id, score_month, customer_id, contract_id FROM ledger_entry
WHERE scored_contract_id IN (SELECT contract_id FROM companion) GROUP BY 1, 2, 3, 4 HAVING SUM(points) > 0;

-- A SIM that kept its points may have had today's parent all the same, if that held no level then.
CREATE TEMPORARY TABLE parent_then
SELECT c.customer_id, c.contract_id, score_month, IFNULL(c.parent_contract_id, '') parent_now, CASE
    WHEN (t.customer_id, t.contract_id) = (p.customer_id, IF(p.service IN ('mobile', 'prepaid'), p.contract_id, '')) THEN p.contract_id
    WHEN t.contract_id = '' THEN (SELECT MIN(h.contract_id) FROM contract h WHERE h.customer_id = t.customer_id AND h.service NOT IN ('mobile', 'prepaid'))
    WHEN t.contract_id <> c.contract_id THEN t.contract_id
    WHEN EXISTS (SELECT 1 FROM score s WHERE s.month = score_month AND s.customer_id = p.customer_id AND s.outcome IN ('credited', 'on_hold')
                 AND s.contract_id = IF(p.service IN ('mobile', 'prepaid'), p.contract_id, ''))
      OR EXISTS (SELECT 1 FROM level_spell l WHERE l.customer_id = p.customer_id AND l.contract_id = IF(p.service IN ('mobile', 'prepaid'), p.contract_id, '')
                 AND LAST_DAY(score_month) BETWEEN l.first_day AND IFNULL(l.last_day, DATE '9999-12-31') AND NOT l.end_cause <=> 'withdrawn') THEN ''
    ELSE IFNULL(p.contract_id, '') END parent
FROM credited t JOIN contract c ON c.contract_id = t.scored_contract_id LEFT JOIN contract p ON p.contract_id = c.parent_contract_id;

INSERT INTO former_value (customer_id, contract_id, field, last_month, value)
SELECT customer_id, contract_id, 'parent_contract_id', score_month, parent
FROM (SELECT parent_then.*, MAX(IF(parent <> parent_now, score_month, NULL)) OVER (PARTITION BY contract_id) last FROM parent_then) months
WHERE score_month <= last;

-- A month's terms gain its plan lists. Those that its scores and lots show are taken from there, and the rest from the
-- catalogue.
ALTER TABLE closed_month MODIFY terms MEDIUMTEXT;

UPDATE closed_month m JOIN (
    SELECT score_month, MAX(TIMESTAMPDIFF(MONTH, score_month, usable_through)) - 1 term FROM (
        SELECT score_month, usable_through FROM ledger_entry JOIN lot USING (customer_id, entry_no)
        WHERE kind = 'credit' AND EXISTS (SELECT 1 FROM closed_month WHERE terms IS NULL)
        UNION ALL SELECT score_month, usable_through FROM unopened_lot) lots
    GROUP BY score_month) known ON known.score_month = m.month
SET m.terms = JSON_OBJECT('lotMonths', term) WHERE m.terms IS NULL;

UPDATE closed_month SET terms = '{}' WHERE terms IS NULL;

CREATE TEMPORARY TABLE scored_plans
SELECT DISTINCT month, IF(outcome = 'never_earns', 'business', 'individual') kind,
       CAST(premium_plans AS CHAR(1000)) premium, CAST(medium_plans AS CHAR(1000)) medium, CAST(plain_plans AS CHAR(1000)) plain
FROM score WHERE contract_id = '';

SET SESSION group_concat_max_len = 16000000;

UPDATE closed_month m JOIN (
    SELECT month, CONCAT('{"bonuses":{', GROUP_CONCAT('"', kind, '":{', plans, '}'), '}}') lists FROM (
        SELECT month, kind, GROUP_CONCAT(JSON_QUOTE(name), ':"', bonus, '"') plans FROM (
            SELECT month, kind, name, MAX(bonus) bonus
            FROM (SELECT month, kind, premium names, 'PREMIUM' bonus FROM scored_plans
                  UNION SELECT month, kind, medium, 'MEDIUM' FROM scored_plans
                  UNION SELECT month, kind, plain, 'NONE' FROM scored_plans) lists,
                 JSON_TABLE(CONCAT('[', REPLACE(JSON_QUOTE(lists.names), '|', '","'), ']'), '$[*]'
                            COLUMNS (name VARCHAR(200) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin PATH '$')) listed
            WHERE name <> '' GROUP BY month, kind, name) named
        GROUP BY month, kind) kinds
    GROUP BY month) seen USING (month)
SET m.terms = JSON_MERGE_PATCH(m.terms, seen.lists);

UPDATE closed_month SET terms = JSON_MERGE_PATCH(CONVERT(UNHEX('${terms}') USING utf8mb4) COLLATE utf8mb4_bin, terms);

-- A corrected bill is now replayed. Those that were waiting join the queue, and so do those that were booked before
-- there was one, since they have yet to move levels.
INSERT IGNORE INTO repair_due (customer_id, contract_id)
SELECT customer_id, IF(service IN ('mobile', 'prepaid'), contract_id, '') FROM late_charge JOIN contract USING (contract_id)
UNION SELECT customer_id, contract_id FROM replaced_score
WHERE revision = 0 AND NOT EXISTS (SELECT 1 FROM import_run WHERE closed_through < replaced_in);

-- So do the accounts with a suspension or an end that was resolved after its own month.
INSERT IGNORE INTO repair_due (customer_id, contract_id)
SELECT c.customer_id, IF(service IN ('mobile', 'prepaid'), contract_id, '') FROM service_request r JOIN contract c USING (contract_id)
WHERE r.kind IN ('suspension', 'cancellation') AND state = 'resolved'
  AND LAST_DAY(IFNULL(JSON_VALUE(details, '$.first_day'), JSON_VALUE(details, '$.last_day'))) < LEAST(DATE(closed_at), LAST_DAY(@last_closed) + INTERVAL 1 DAY);

-- Whether a close has passed over the unit while it was waiting.
ALTER TABLE repair_due ADD overdue BOOLEAN NOT NULL DEFAULT FALSE;
UPDATE repair_due JOIN import_run ON id = added_by SET overdue = TRUE WHERE closed_through < @last_closed;

-- A replaced score is found by its entry's reference, or by the entry's number where that has none.
ALTER TABLE replaced_score MODIFY reference VARCHAR(20) CHARACTER SET ascii, ADD turn INT NOT NULL DEFAULT 0;

UPDATE replaced_score r SET reference = IFNULL((
    SELECT MIN(CONCAT(e.customer_id, '-', e.entry_no)) FROM rare_entry e
    WHERE e.kind = 'correction' AND (e.scored_customer_id, e.scored_contract_id, e.score_month) = (r.customer_id, r.contract_id, r.month)
      AND e.booked_on = r.replaced_in + INTERVAL 1 MONTH), '')
WHERE reference IS NULL;

UPDATE replaced_score r JOIN (
    SELECT customer_id, contract_id, month, replaced_in, revision,
           ROW_NUMBER() OVER (PARTITION BY customer_id, contract_id, month ORDER BY replaced_in, revision) number
    FROM replaced_score) ordered USING (customer_id, contract_id, month, replaced_in, revision)
SET r.turn = ordered.number;

ALTER TABLE replaced_score DROP PRIMARY KEY, DROP replaced_in, DROP revision, DROP plain_plans, ADD PRIMARY KEY (customer_id, contract_id, month, turn);
ALTER TABLE replaced_score CHANGE turn revision INT NOT NULL, MODIFY reference VARCHAR(20) CHARACTER SET ascii NOT NULL;
ALTER TABLE score DROP plain_plans;

-- The row's card is taken over by the unit's next replay.
ALTER TABLE opening_level DROP closed_through, ADD card_due BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE opening_level ALTER card_due SET DEFAULT TRUE;
UPDATE replaced_row SET content = JSON_SET(content, '$.card_due', 0) WHERE table_name = 'opening_level';

ALTER TABLE registration DROP closed_through;
DROP TABLE late_charge, unopened_lot, withdrawal;
DROP TEMPORARY TABLE rare_entry, adjusted, past_event, earning_unit, companion, credited, parent_then, scored_plans;
