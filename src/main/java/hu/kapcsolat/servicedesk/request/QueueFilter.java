package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.text.Names;

/** Which of the open requests the queue shows. */
public enum QueueFilter {
    ALL,
    OVERDUE,
    /** Its deadline falls in the rest of today. */
    TODAY,
    /** The last word is the subscriber's. */
    ANSWERED,
    UNASSIGNED,
    MINE;

    public String code() {
        return Names.code(this);
    }
}
