-- A chunk of customer IDs that a close has handed to a worker. The row goes when the chunk's work commits.
-- closed_month.done_through marks how far chunks have been handed out.
CREATE TABLE pending_chunk (
    month DATE NOT NULL,
    first_id CHAR(9) CHARACTER SET ascii NOT NULL,
    last_id CHAR(9) CHARACTER SET ascii NOT NULL,
    PRIMARY KEY (month, first_id)
) ENGINE InnoDB;

-- Taking the turn writes this. A lock holds on one Galera node only, but writes conflict across them all.
ALTER TABLE batch_turn ADD turns BIGINT NOT NULL DEFAULT 0;
