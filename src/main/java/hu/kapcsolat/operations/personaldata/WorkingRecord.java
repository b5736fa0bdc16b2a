package hu.kapcsolat.operations.personaldata;

/** What is kept about current customers only for a while. docs/personal-data.md gives each one's period. */
enum WorkingRecord {
    CALLS,
    ATTACHMENTS,
    NETWORK_ADDRESSES,
    DEVICES,
    CODES,
    INVITATIONS,
    JOBS,
    FORMS,
    UPLOADS
}
