-- A table holds the values in force. Where those are the portal's, this holds billing's last ones: a JSON object of
-- texts, in which the empty text stands for none. A row that the portal has removed keeps all of its own.
CREATE TABLE fed_row (
    table_name  VARCHAR(40) CHARACTER SET ascii  NOT NULL,
    row_key     VARCHAR(100) CHARACTER SET ascii NOT NULL,
    customer_id CHAR(9) CHARACTER SET ascii,
    content     TEXT NOT NULL,
    PRIMARY KEY (table_name, row_key),
    INDEX (customer_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

SET SESSION group_concat_max_len = 16000000;

-- The members that the portal has left in a bundle become its list.
ALTER TABLE bundle_order ADD portal_contract_ids VARCHAR(1000), ADD portal_sponsors VARCHAR(1000);
UPDATE bundle_order o JOIN (
    SELECT bundle_id, GROUP_CONCAT(contract_id ORDER BY position SEPARATOR '|') members,
           IFNULL(GROUP_CONCAT(contract_id, ':', sponsor_id ORDER BY position SEPARATOR '|'), '') pairs
    FROM bundle_member WHERE last_day IS NULL GROUP BY bundle_id) staying USING (bundle_id)
SET portal_contract_ids = members, portal_sponsors = pairs WHERE changed_on IS NOT NULL;

CREATE TEMPORARY TABLE overridden (
    import_id INT, table_name VARCHAR(40), row_key VARCHAR(100), customer_id CHAR(9), field VARCHAR(40), fed TEXT
) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

INSERT INTO overridden (table_name, row_key, customer_id, field, fed)
SELECT 'customer', customer_id, customer_id, 'email', email FROM customer WHERE portal_email IS NOT NULL
UNION ALL SELECT 'customer', customer_id, customer_id, 'address', address FROM customer WHERE portal_address IS NOT NULL
UNION ALL SELECT 'contract', contract_id, customer_id, 'ended_on', ended_on FROM contract WHERE portal_ended_on IS NOT NULL
UNION ALL SELECT 'contract', contract_id, customer_id, 'settings', settings FROM contract WHERE portal_settings IS NOT NULL
UNION ALL SELECT 'contract_plan', CONCAT(contract_id, '|', since), customer_id, 'term_ends_on', term_ends_on
    FROM contract_plan JOIN contract USING (contract_id) WHERE portal_term_ends_on IS NOT NULL
UNION ALL SELECT 'registration', CONCAT(customer_id, '|', with_customer_id), customer_id, 'declared_on', declared_on
    FROM registration WHERE portal_declared_on IS NOT NULL
UNION ALL SELECT 'registration', CONCAT(customer_id, '|', with_customer_id), customer_id, 'card_address', card_address
    FROM registration WHERE portal_card_address IS NOT NULL
UNION ALL SELECT 'registration', CONCAT(customer_id, '|', with_customer_id), customer_id, 'same_person', '0'
    FROM registration WHERE confirmed AND NOT same_person
UNION ALL SELECT 'bundle_order', bundle_id, NULL, 'ended_on', ended_on FROM bundle_order WHERE cancelled_on IS NOT NULL
UNION ALL SELECT 'bundle_order', bundle_id, NULL, 'contract_ids', contract_ids FROM bundle_order WHERE portal_contract_ids <> IFNULL(contract_ids, '')
UNION ALL SELECT 'bundle_order', bundle_id, NULL, 'sponsors', sponsors FROM bundle_order WHERE portal_sponsors <> IFNULL(sponsors, '');

DELETE o FROM overridden o JOIN customer c ON c.customer_id = o.customer_id WHERE c.erased_on IS NOT NULL;

CREATE TEMPORARY TABLE offer_field (field VARCHAR(40)) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;
INSERT INTO offer_field (field) VALUES
    ('name_hu'), ('name_en'), ('points'), ('first_day'), ('last_day'), ('description_hu'),
    ('description_en'), ('picture'), ('lowest_level'), ('stock'), ('per_account');

INSERT INTO overridden (table_name, row_key, field, fed)
SELECT 'reward_offer', offer_id, field, fed FROM (
    SELECT offer_id, field,
           CASE field WHEN 'name_hu' THEN f.name_hu
                      WHEN 'name_en' THEN f.name_en
                      WHEN 'points' THEN f.points
                      WHEN 'first_day' THEN f.first_day
                      WHEN 'last_day' THEN f.last_day
                      WHEN 'description_hu' THEN f.description_hu
                      WHEN 'description_en' THEN f.description_en
                      WHEN 'picture' THEN f.picture
                      WHEN 'lowest_level' THEN f.lowest_level
                      WHEN 'stock' THEN f.stock
                      WHEN 'per_account' THEN f.per_account END fed,
           CASE field WHEN 'name_hu' THEN o.name_hu
                      WHEN 'name_en' THEN o.name_en
                      WHEN 'points' THEN o.points
                      WHEN 'first_day' THEN o.first_day
                      WHEN 'last_day' THEN o.last_day
                      WHEN 'description_hu' THEN o.description_hu
                      WHEN 'description_en' THEN o.description_en
                      WHEN 'picture' THEN o.picture
                      WHEN 'lowest_level' THEN o.lowest_level
                      WHEN 'stock' THEN o.stock
                      WHEN 'per_account' THEN o.per_account END edited
    FROM fed_offer f JOIN reward_offer o USING (offer_id), offer_field) fields
WHERE NOT fed <=> edited;

-- The copies that the latest import kept get the same form, so that it can still be undone.
CREATE TEMPORARY TABLE twin (table_name VARCHAR(40) CHARACTER SET ascii, field VARCHAR(40), portal VARCHAR(40))
CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;
INSERT INTO twin (table_name, field, portal) VALUES
    ('customer', 'email', 'portal_email'), ('customer', 'address', 'portal_address'), ('contract', 'ended_on', 'portal_ended_on'),
    ('contract', 'settings', 'portal_settings'), ('contract_plan', 'term_ends_on', 'portal_term_ends_on'),
    ('registration', 'declared_on', 'portal_declared_on'), ('registration', 'card_address', 'portal_card_address'),
    ('bundle_order', 'ended_on', 'cancelled_on');

CREATE TEMPORARY TABLE copied
SELECT import_id, table_name, row_key, field, JSON_VALUE(content, CONCAT('$.', portal)) in_force,
       IF(table_name = 'bundle_order', NULL, IFNULL(JSON_VALUE(content, '$.customer_id'),
          (SELECT customer_id FROM contract WHERE contract_id = CONVERT(JSON_VALUE(content, '$.contract_id') USING ascii)))) customer_id,
       IF(JSON_TYPE(JSON_EXTRACT(content, CONCAT('$.', field))) = 'STRING', JSON_VALUE(content, CONCAT('$.', field)), '') fed
FROM replaced_row JOIN twin USING (table_name) WHERE JSON_TYPE(JSON_EXTRACT(content, CONCAT('$.', portal))) = 'STRING';

INSERT INTO overridden (import_id, table_name, row_key, customer_id, field, fed)
SELECT import_id, table_name, row_key, customer_id, field, fed FROM copied
UNION ALL SELECT import_id, table_name, row_key, JSON_VALUE(content, '$.customer_id'), 'same_person', '0' FROM replaced_row
    WHERE table_name = 'registration' AND JSON_VALUE(content, '$.confirmed') = '1' AND JSON_VALUE(content, '$.same_person') = '0'
UNION ALL SELECT import_id, 'reward_offer', row_key, NULL, field,
    IF(JSON_TYPE(JSON_EXTRACT(content, CONCAT('$.', field))) = 'NULL', '', JSON_VALUE(content, CONCAT('$.', field)))
    FROM replaced_row, offer_field WHERE table_name = 'fed_offer';

UPDATE replaced_row r JOIN (
    SELECT import_id, table_name, row_key,
           CONCAT('{', GROUP_CONCAT('"', field, '":', IF(in_force IN ('', '9999-12-31'), 'null', JSON_QUOTE(in_force))), '}') patch
    FROM copied GROUP BY 1, 2, 3) patches USING (import_id, table_name, row_key)
SET r.content = JSON_MERGE_PATCH(r.content, patch);

UPDATE replaced_row SET content = JSON_SET(content, '$.same_person', 1) WHERE table_name = 'registration' AND JSON_VALUE(content, '$.confirmed') = '1';

CREATE TEMPORARY TABLE fed_content
SELECT import_id, table_name, row_key, MIN(customer_id) customer_id,
       CONCAT('{', GROUP_CONCAT('"', field, '":', JSON_QUOTE(IFNULL(fed, '')) ORDER BY field), '}') content
FROM overridden GROUP BY 1, 2, 3;

INSERT INTO fed_row (table_name, row_key, customer_id, content)
SELECT table_name, row_key, customer_id, content FROM fed_content WHERE import_id IS NULL;

INSERT INTO replaced_row (import_id, table_name, row_key, content)
SELECT import_id, 'fed_row', CONCAT(table_name, '|', row_key),
       CONCAT('{"table_name":"', table_name, '","row_key":', JSON_QUOTE(row_key), ',"customer_id":', IFNULL(JSON_QUOTE(customer_id), 'null'),
              ',"content":', JSON_QUOTE(content), '}')
FROM fed_content WHERE import_id IS NOT NULL;

-- An offer that staff had made before the feed brought it must outlast that import's undo.
ALTER TABLE reward_offer ADD added_by INT;
UPDATE reward_offer o JOIN fed_offer f USING (offer_id) SET o.added_by = IF(EXISTS (
    SELECT 1 FROM replaced_row r WHERE r.import_id = f.added_by AND r.table_name = 'reward_offer' AND r.row_key = o.offer_id), 0, IFNULL(f.added_by, 0));
DELETE FROM replaced_row WHERE table_name = 'fed_offer';

UPDATE customer SET email = IFNULL(portal_email, email), address = IFNULL(portal_address, address)
WHERE portal_email IS NOT NULL OR portal_address IS NOT NULL;
UPDATE contract SET ended_on = IF(portal_ended_on IS NULL, ended_on, NULLIF(portal_ended_on, DATE '9999-12-31')) WHERE portal_ended_on IS NOT NULL;
ALTER TABLE contract MODIFY settings VARCHAR(1200);
UPDATE contract SET settings = NULLIF(portal_settings, '') WHERE portal_settings IS NOT NULL;
UPDATE contract_plan SET term_ends_on = portal_term_ends_on WHERE portal_term_ends_on IS NOT NULL;
UPDATE registration SET declared_on = IFNULL(portal_declared_on, declared_on), card_address = IFNULL(portal_card_address, card_address),
    same_person = same_person OR confirmed;
UPDATE bundle_order SET ended_on = IFNULL(cancelled_on, ended_on), contract_ids = IFNULL(portal_contract_ids, contract_ids),
    sponsors = NULLIF(IFNULL(portal_sponsors, sponsors), '');

ALTER TABLE customer DROP INDEX customer_by_email;
ALTER TABLE customer DROP search_email;
ALTER TABLE customer DROP portal_email, DROP portal_address;
ALTER TABLE customer ADD search_email VARCHAR(254) COLLATE utf8mb4_general_ci AS (email) VIRTUAL INVISIBLE;
CREATE INDEX customer_by_email ON customer (search_email, search_name);
ALTER TABLE contract DROP portal_ended_on, DROP portal_settings;
ALTER TABLE contract_plan DROP portal_term_ends_on;
ALTER TABLE registration DROP portal_declared_on, DROP portal_card_address, DROP confirmed;
ALTER TABLE bundle_order DROP cancelled_on, DROP portal_contract_ids, DROP portal_sponsors;
DROP TABLE fed_offer;
DROP TEMPORARY TABLE overridden, offer_field, twin, copied, fed_content;
