package hu.kapcsolat.servicedesk.request;

public enum RequestState {
    OPEN,
    RESOLVED,
    REJECTED,
    WITHDRAWN
}
