-- An erased customer keeps a row without personal data: the ledger is filed under it, and an old feed must not refill it.
ALTER TABLE customer ADD erased_on DATE;
ALTER TABLE customer ADD INDEX customer_by_erasure (erased_on);

-- An erased customer's cards keep their rows, because the card maker's export has no gaps.
ALTER TABLE card MODIFY card_number CHAR(16) CHARACTER SET ascii NULL;

-- The peppers that came before the present one, encrypted with it.
ALTER TABLE pepper_check ADD earlier TEXT;

-- An event stays as it was, except that its detail and its network address can be emptied.
DELIMITER //
CREATE OR REPLACE TRIGGER audit_event_stays BEFORE UPDATE ON audit_event FOR EACH ROW
    IF NOT ((NEW.id, NEW.happened_at, NEW.actor, NEW.action, NEW.subject_id) <=> (OLD.id, OLD.happened_at, OLD.actor, OLD.action, OLD.subject_id)
            AND NEW.detail IN (OLD.detail, '') AND NEW.address IN (OLD.address, '')) THEN
        SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'The audit trail is append-only';
    END IF//
DELIMITER ;
