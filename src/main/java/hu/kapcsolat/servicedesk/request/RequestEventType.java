package hu.kapcsolat.servicedesk.request;

enum RequestEventType {
    FILED,
    /** Staff have filed it for a caller. */
    TAKEN_DOWN,
    OPENED,
    REPLIED,
    ATTACHED,
    REOPENED,
    ANSWERED,
    EXTENDED,
    RESOLVED,
    REJECTED,
    WITHDRAWN
}
