package hu.kapcsolat.servicedesk.request;

enum RequestEventType {
    FILED,
    OPENED,
    REPLIED,
    ANSWERED,
    EXTENDED,
    RESOLVED,
    REJECTED,
    WITHDRAWN
}
