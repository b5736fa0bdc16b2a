-- The last month that an earlier system credited, as the first close stated it.
ALTER TABLE closed_month ADD cut_over DATE;

-- The files that each import read, by their SHA-256 and a workbook's sheet.
CREATE TABLE import_file (
    digest    VARCHAR(70) CHARACTER SET ascii NOT NULL,
    import_id INT NOT NULL,
    PRIMARY KEY (digest, import_id)
) ENGINE InnoDB STATS_PERSISTENT = 0;

-- What a closed request owes, but cannot be worked out until a fee is set.
CREATE TABLE waiting_payout (
    id         BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
    reference  VARCHAR(16) CHARACTER SET ascii NOT NULL,
    type       VARCHAR(16) NOT NULL,
    fee        VARCHAR(16) NOT NULL,
    multiplier BIGINT NOT NULL,
    divisor    BIGINT NOT NULL,
    sum_en     TEXT NOT NULL,
    sum_hu     TEXT NOT NULL,
    INDEX (reference)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin STATS_PERSISTENT = 0;

-- After a restore, the exports' numbers go on above this.
CREATE TABLE sequence_floor (
    id        TINYINT NOT NULL PRIMARY KEY,
    last_used BIGINT NOT NULL
) ENGINE InnoDB STATS_PERSISTENT = 0;

-- Whether billing has said if a bill is paid. It is taken to have done so from the first month with any payment on.
-- The stored rows take the column's first default, which spares most of them an update.
SET @reported_from = (SELECT MIN(month) FROM (
    (SELECT month FROM charge WHERE paid_on IS NOT NULL ORDER BY month LIMIT 1)
    UNION ALL (SELECT month FROM invoice WHERE paid_on IS NOT NULL ORDER BY month LIMIT 1)) paid);
SET @add = CONCAT(' ADD payment_reported BOOLEAN NOT NULL DEFAULT ', @reported_from IS NOT NULL);
EXECUTE IMMEDIATE CONCAT('ALTER TABLE charge', @add);
EXECUTE IMMEDIATE CONCAT('ALTER TABLE invoice', @add);
ALTER TABLE charge ALTER payment_reported SET DEFAULT FALSE;
ALTER TABLE invoice ALTER payment_reported SET DEFAULT FALSE;
UPDATE charge SET payment_reported = FALSE WHERE month < @reported_from;
UPDATE invoice SET payment_reported = FALSE WHERE month < @reported_from;
UPDATE replaced_row
SET content = JSON_SET(content, '$.payment_reported', IF(JSON_VALUE(content, '$.month') >= @reported_from, 1, 0))
WHERE table_name IN ('charge', 'invoice');

-- Placeholders prove nothing, so they are emptied, as an import now reads them.
UPDATE charge SET due_on = IF(due_on BETWEEN '1901-01-02' AND '2098-12-31', due_on, NULL),
    reminded_on = IF(reminded_on BETWEEN '1901-01-02' AND '2098-12-31', reminded_on, NULL),
    paid_on = IF(paid_on BETWEEN '1901-01-02' AND '2098-12-31', paid_on, NULL)
WHERE due_on NOT BETWEEN '1901-01-02' AND '2098-12-31' OR reminded_on NOT BETWEEN '1901-01-02' AND '2098-12-31'
    OR paid_on NOT BETWEEN '1901-01-02' AND '2098-12-31';
UPDATE invoice SET due_on = IF(due_on BETWEEN '1901-01-02' AND '2098-12-31', due_on, NULL),
    reminded_on = IF(reminded_on BETWEEN '1901-01-02' AND '2098-12-31', reminded_on, NULL),
    paid_on = IF(paid_on BETWEEN '1901-01-02' AND '2098-12-31', paid_on, NULL);
SET @no_company = '^(|([0-9])\\2*|([0-9])\\3{7}.*|12345678.*)$',
    @no_email = '(?i)^(nincs|none|unknown|ismeretlen|dummy|(no|nincs)[-_.]?(e-?mail|mail|reply))@',
    @no_phone = '^36[0-9]{1,2}0{7}$';
UPDATE customer SET birth_date = NULL WHERE birth_date IN ('1900-01-01', '1901-01-01') OR birth_date >= '2099-01-01';
UPDATE customer SET company_number = NULL WHERE REGEXP_REPLACE(company_number, '[^0-9]', '') REGEXP @no_company;
UPDATE customer SET email = NULL WHERE email REGEXP @no_email;
UPDATE customer SET contact_phone = NULL WHERE REGEXP_REPLACE(contact_phone, '[^0-9]', '') REGEXP @no_phone;
-- An undo must not bring them back.
UPDATE replaced_row SET content = REGEXP_REPLACE(content,
    '"(birth_date|due_on|reminded_on|paid_on)": "(190[01]-01-01|(2099|2[1-9][0-9]{2}|[3-9][0-9]{3})-[0-9-]+)"', '"\\1": null')
WHERE table_name IN ('customer', 'charge', 'invoice');
UPDATE replaced_row SET content = JSON_REMOVE(content, '$.company_number')
WHERE table_name = 'customer' AND REGEXP_REPLACE(JSON_VALUE(content, '$.company_number'), '[^0-9]', '') REGEXP @no_company;
UPDATE replaced_row SET content = JSON_REMOVE(content, '$.email')
WHERE table_name = 'customer' AND JSON_VALUE(content, '$.email') REGEXP @no_email;
UPDATE replaced_row SET content = JSON_REMOVE(content, '$.contact_phone')
WHERE table_name = 'customer' AND REGEXP_REPLACE(JSON_VALUE(content, '$.contact_phone'), '[^0-9]', '') REGEXP @no_phone;
UPDATE registration r JOIN customer one ON one.customer_id = r.customer_id JOIN customer other ON other.customer_id = r.with_customer_id
SET r.waiting = TRUE
WHERE NOT (r.applied OR r.same_person OR r.confirmed OR r.in_portal) AND r.customer_id <> r.with_customer_id
    AND (one.birth_date IS NULL OR other.birth_date IS NULL) AND (one.company_number IS NULL OR other.company_number IS NULL);
