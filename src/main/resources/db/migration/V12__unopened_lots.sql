-- The lot that an earning unit's month would have opened, had it not scored 0. A correction may yet open it.
CREATE TABLE unopened_lot (
    score_month        DATE NOT NULL,
    scored_customer_id CHAR(9) CHARACTER SET ascii     NOT NULL,
    scored_contract_id VARCHAR(40) CHARACTER SET ascii NOT NULL,
    customer_id        CHAR(9) CHARACTER SET ascii     NOT NULL,
    contract_id        VARCHAR(40) CHARACTER SET ascii NOT NULL,
    usable_through     DATE NOT NULL,
    PRIMARY KEY (score_month, scored_customer_id, scored_contract_id)
) ENGINE InnoDB;
