package hu.kapcsolat.servicedesk.announcement;

import hu.kapcsolat.platform.text.Names;

/** What an announcement is about, with the days of notice that the terms want for it. */
public enum AnnouncementType {
    /** The terms change (8.2 and 20.2). */
    TERMS(30),
    /** Work on the network stops a service for up to a day (9.3). */
    MAINTENANCE(15),
    /** A new service, a lower fee, or anything else that needs no notice. */
    NEWS(0);

    final int noticeDays;

    AnnouncementType(int noticeDays) {
        this.noticeDays = noticeDays;
    }

    public String code() {
        return Names.code(this);
    }
}
