-- Every unknown device takes a second step, so nothing is kept to decide that.
DROP TABLE second_step, wrong_password, unfinished_sign_in;

-- A session may hold a page with a secret, and a six-digit code no longer opens an account.
DELETE FROM session;
DELETE FROM mailed_code WHERE purpose = 'password';
DELETE FROM queued_message WHERE priority = 0;

-- The contact phone's number, once it has left the contract that it was on.
ALTER TABLE customer ADD released_phone VARCHAR(30);

-- Null sends the message to wherever its addressee is reached by then. An SMS that names a number is checked instead,
-- and a reply to another address than today's is the notice of that change.
ALTER TABLE queued_message MODIFY recipient VARCHAR(254);
UPDATE queued_message m JOIN customer c ON c.customer_id = LEFT(m.customer_ids, 9) SET m.recipient = NULL
WHERE m.channel = 'mail' AND (m.priority > 2 OR m.recipient = IFNULL(c.portal_email, c.email));

-- The parts of a long SMS from a subscriber, until all have arrived.
CREATE TABLE sms_part (
    sender      VARCHAR(30) CHARACTER SET ascii NOT NULL,
    reference   INT NOT NULL,
    total       INT NOT NULL,
    position    INT NOT NULL,
    content     BLOB NOT NULL,
    received_at DATETIME(3) NOT NULL,
    PRIMARY KEY (sender, reference, total, position)
) ENGINE InnoDB STATS_PERSISTENT = 0;
