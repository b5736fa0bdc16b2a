-- What billing tells us. A month is stored as its first day; an empty contract_id stands for the home unit.

CREATE TABLE customer (
    customer_id         CHAR(9) CHARACTER SET ascii NOT NULL PRIMARY KEY,
    kind                VARCHAR(16)  NOT NULL,
    name                VARCHAR(200) NOT NULL,
    birth_date          DATE,
    company_number      VARCHAR(40),
    email               VARCHAR(254),
    address             VARCHAR(300),
    framework_agreement BOOLEAN      NOT NULL,
    -- Set once the ID is registered for unified handling: the lowest customer ID of its group.
    group_id            CHAR(9) CHARACTER SET ascii,
    INDEX (group_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

CREATE TABLE contract (
    contract_id          VARCHAR(40) CHARACTER SET ascii NOT NULL PRIMARY KEY,
    customer_id          CHAR(9) CHARACTER SET ascii NOT NULL,
    service              VARCHAR(16) NOT NULL,
    phone_number         VARCHAR(40),
    ordered_on           DATE,
    activated_on         DATE,
    ended_on             DATE,
    parent_contract_id   VARCHAR(40) CHARACTER SET ascii,
    earns_points         BOOLEAN     NOT NULL,
    replaces_contract_id VARCHAR(40) CHARACTER SET ascii,
    install_due_on       DATE,
    settings             VARCHAR(1000),
    INDEX (parent_contract_id),
    FOREIGN KEY (customer_id) REFERENCES customer (customer_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

CREATE TABLE contract_plan (
    contract_id   VARCHAR(40) CHARACTER SET ascii NOT NULL,
    since         DATE           NOT NULL,
    plan          VARCHAR(200)   NOT NULL,
    options       VARCHAR(1000),
    monthly_fee   DECIMAL(11, 2) NOT NULL,
    term_discount DECIMAL(11, 2),
    term_ends_on  DATE,
    PRIMARY KEY (contract_id, since),
    FOREIGN KEY (contract_id) REFERENCES contract (contract_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

CREATE TABLE hold (
    contract_id VARCHAR(40) CHARACTER SET ascii NOT NULL,
    kind        VARCHAR(16) NOT NULL,
    first_day   DATE        NOT NULL,
    last_day    DATE,
    reason      VARCHAR(16),
    PRIMARY KEY (contract_id, kind, first_day),
    FOREIGN KEY (contract_id) REFERENCES contract (contract_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

-- The month leads the key, so that a month's import appends instead of touching every page.
CREATE TABLE charge (
    month            DATE           NOT NULL,
    contract_id      VARCHAR(40) CHARACTER SET ascii NOT NULL,
    net_amount       DECIMAL(11, 2) NOT NULL,
    incoming_minutes INT            NOT NULL,
    gross_amount     DECIMAL(11, 2),
    invoice_number   VARCHAR(60),
    due_on           DATE,
    reminded_on      DATE,
    paid_on          DATE,
    PRIMARY KEY (month, contract_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

CREATE TABLE registration (
    customer_id      CHAR(9) CHARACTER SET ascii NOT NULL,
    -- Empty when the ID registers alone.
    with_customer_id CHAR(9) CHARACTER SET ascii NOT NULL,
    declared_on      DATE    NOT NULL,
    card_address     VARCHAR(300),
    applied          BOOLEAN NOT NULL DEFAULT FALSE,
    PRIMARY KEY (customer_id, with_customer_id),
    INDEX (with_customer_id),
    INDEX (applied),
    FOREIGN KEY (customer_id) REFERENCES customer (customer_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

CREATE TABLE bundle_order (
    bundle_id    VARCHAR(40) CHARACTER SET ascii NOT NULL PRIMARY KEY,
    customer_id  CHAR(9) CHARACTER SET ascii NOT NULL,
    offer        VARCHAR(40) NOT NULL,
    ordered_on   DATE        NOT NULL,
    contract_ids VARCHAR(1000),
    ended_on     DATE,
    sponsors     VARCHAR(1000),
    -- The last day set by a cancellation in the portal. It stands until the feed brings a new ended_on.
    cancelled_on DATE,
    -- When its members were last changed in the portal.
    changed_on   DATE,
    -- Once the members have changed other than by the feed's list, a new list no longer rewrites the past.
    keeps_history BOOLEAN    NOT NULL DEFAULT FALSE,
    FOREIGN KEY (customer_id) REFERENCES customer (customer_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

-- Each contract's stay in a bundle: the feed's list, and the changes made to it since.
CREATE TABLE bundle_member (
    bundle_id   VARCHAR(40) CHARACTER SET ascii NOT NULL,
    contract_id VARCHAR(40) CHARACTER SET ascii NOT NULL,
    first_day   DATE NOT NULL,
    last_day    DATE,
    position    INT  NOT NULL,
    sponsor_id  VARCHAR(40) CHARACTER SET ascii,
    PRIMARY KEY (bundle_id, contract_id, first_day),
    FOREIGN KEY (bundle_id) REFERENCES bundle_order (bundle_id),
    FOREIGN KEY (contract_id) REFERENCES contract (contract_id)
) ENGINE InnoDB;

-- The opening state as it was fed, so that the same file can be recognised and imported again.
CREATE TABLE opening_level (
    customer_id  CHAR(9) CHARACTER SET ascii     NOT NULL,
    contract_id  VARCHAR(40) CHARACTER SET ascii NOT NULL,
    level        VARCHAR(16) NOT NULL,
    since        DATE        NOT NULL,
    card_number  CHAR(16) CHARACTER SET ascii,
    card_expires DATE,
    PRIMARY KEY (customer_id, contract_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

CREATE TABLE opening_points (
    customer_id CHAR(9) CHARACTER SET ascii     NOT NULL,
    contract_id VARCHAR(40) CHARACTER SET ascii NOT NULL,
    credited_on DATE NOT NULL,
    points      INT  NOT NULL,
    PRIMARY KEY (customer_id, contract_id, credited_on)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;
