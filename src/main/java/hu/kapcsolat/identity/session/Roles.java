package hu.kapcsolat.identity.session;

/** What a sign-in may reach. An administrator has every role of the staff. */
public final class Roles {
    public static final String SUBSCRIBER = "SUBSCRIBER";
    public static final String STAFF = "STAFF";
    public static final String MARKETING = "MARKETING";
    public static final String FINANCE = "FINANCE";
    public static final String AGENT = "AGENT";
    public static final String ADMINISTRATOR = "ADMINISTRATOR";
    /** Staff have this role while they are reading a subscriber's pages. */
    public static final String VIEWER = "VIEWER";

    private Roles() {}
}
