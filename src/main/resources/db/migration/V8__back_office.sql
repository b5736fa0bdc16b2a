-- Staff and their work. Times are UTC.

CREATE TABLE staff (
    login    VARCHAR(40)  NOT NULL PRIMARY KEY,
    name     VARCHAR(200) NOT NULL,
    role     VARCHAR(16)  NOT NULL,
    hash     VARCHAR(200) NOT NULL,
    disabled BOOLEAN      NOT NULL
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

-- The name again, for a search that ignores case and accents.
ALTER TABLE customer ADD search_name VARCHAR(200) COLLATE utf8mb4_general_ci AS (name) VIRTUAL INVISIBLE;
CREATE INDEX customer_by_name ON customer (search_name);

CREATE TABLE adjustment (
    reference   VARCHAR(16) CHARACTER SET ascii NOT NULL PRIMARY KEY,
    customer_id CHAR(9) CHARACTER SET ascii     NOT NULL,
    reason      VARCHAR(300) NOT NULL,
    INDEX (customer_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

-- An import or a close that was started in the back office. Any node can show it.
CREATE TABLE job (
    reference  VARCHAR(16) CHARACTER SET ascii NOT NULL PRIMARY KEY,
    kind       VARCHAR(16) NOT NULL,
    state      VARCHAR(16) NOT NULL,
    started_at DATETIME(3) NOT NULL,
    heard_at   DATETIME(3) NOT NULL,
    progress   TEXT        NOT NULL,
    report     MEDIUMTEXT  NOT NULL
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

-- Uploaded feeds between their dry run and their import, in pieces that fit a packet.
CREATE TABLE upload_piece (
    id          BIGINT       NOT NULL AUTO_INCREMENT PRIMARY KEY,
    reference   VARCHAR(16) CHARACTER SET ascii NOT NULL,
    file_name   VARCHAR(200) NOT NULL,
    uploaded_on DATE         NOT NULL,
    content     MEDIUMBLOB   NOT NULL,
    INDEX (reference)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;
