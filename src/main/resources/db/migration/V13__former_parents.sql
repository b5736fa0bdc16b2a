-- Whose SIM a customer's companion SIM once belonged to. A correction still goes to the account that earned the month.
CREATE TABLE former_parent (
    customer_id        CHAR(9) CHARACTER SET ascii NOT NULL,
    parent_customer_id CHAR(9) CHARACTER SET ascii NOT NULL,
    PRIMARY KEY (customer_id, parent_customer_id),
    INDEX (parent_customer_id)
) ENGINE InnoDB;

INSERT INTO former_parent
SELECT scored_customer_id, customer_id FROM ledger_entry WHERE scored_customer_id <> customer_id
UNION SELECT scored_customer_id, customer_id FROM unopened_lot WHERE scored_customer_id <> customer_id;
