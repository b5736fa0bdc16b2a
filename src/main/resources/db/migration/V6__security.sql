-- Sign-ins, passkeys, the audit trail, and the pepper's fingerprint. Times are UTC.

CREATE TABLE session (
    -- A hash of the cookie, so that a copy of the database signs nobody in.
    id_hash    CHAR(64) CHARACTER SET ascii NOT NULL PRIMARY KEY,
    -- Null until somebody signs in.
    owner      VARCHAR(80),
    began_at   DATETIME(3) NOT NULL,
    touched_at DATETIME(3) NOT NULL,
    address    VARCHAR(80) NOT NULL,
    browser    VARCHAR(80) NOT NULL,
    attributes MEDIUMBLOB  NOT NULL,
    INDEX (owner)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

CREATE TABLE audit_event (
    id          BIGINT       NOT NULL AUTO_INCREMENT PRIMARY KEY,
    happened_at DATETIME(3)  NOT NULL,
    actor       VARCHAR(80)  NOT NULL,
    action      VARCHAR(40)  NOT NULL,
    customer_id CHAR(9) CHARACTER SET ascii,
    detail      VARCHAR(500) NOT NULL,
    address     VARCHAR(80)  NOT NULL,
    INDEX (customer_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

CREATE TRIGGER audit_event_stays BEFORE UPDATE ON audit_event
    FOR EACH ROW SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'The audit trail is append-only';
CREATE TRIGGER audit_event_is_kept BEFORE DELETE ON audit_event
    FOR EACH ROW SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'The audit trail is append-only';

CREATE TABLE pepper_check (
    id          TINYINT  NOT NULL PRIMARY KEY,
    fingerprint CHAR(64) NOT NULL
) ENGINE InnoDB;

-- These two have the names and columns that Spring Security's WebAuthn repositories expect.
CREATE TABLE user_entities (
    id           VARCHAR(1000) CHARACTER SET ascii COLLATE ascii_bin NOT NULL PRIMARY KEY,
    name         VARCHAR(100) NOT NULL UNIQUE,
    display_name VARCHAR(200)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

CREATE TABLE user_credentials (
    credential_id                VARCHAR(1400) CHARACTER SET ascii COLLATE ascii_bin NOT NULL PRIMARY KEY,
    user_entity_user_id          VARCHAR(1000) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
    public_key                   BLOB    NOT NULL,
    signature_count              BIGINT,
    uv_initialized               BOOLEAN,
    backup_eligible              BOOLEAN NOT NULL,
    authenticator_transports     VARCHAR(1000),
    public_key_credential_type   VARCHAR(100),
    backup_state                 BOOLEAN NOT NULL,
    attestation_object           BLOB,
    attestation_client_data_json BLOB,
    created                      DATETIME(3),
    last_used                    DATETIME(3),
    label                        VARCHAR(1000) NOT NULL,
    INDEX (user_entity_user_id)
) ENGINE InnoDB CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;
