package hu.kapcsolat.operations.personaldata;

/** How a table's rows are traced to their customer. */
enum RowOwner {
    CUSTOMER,
    /** The key starts with the month, as it does for the next. */
    CUSTOMER_BY_MONTH,

    CONTRACT_BY_MONTH,
    CONTRACT,
    BUNDLE,
    CARD,
    REQUEST,
    ATTACHMENT,
    AUDIT_SUBJECT,

    SIGN_IN,
    PASSKEY_USER,
    PASSKEY,
    ADDRESSEE,
    ATTEMPT_SUBJECT,
    TILL_RECEIPT,
    REPLACED_ROW,
    /** The report of an import, or of work that failed, may quote any customer. */
    JOB,
    /** A row may quote any customer, so every erasure takes them all. */
    ANYBODY,
    NOBODY
}
