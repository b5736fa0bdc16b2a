package hu.kapcsolat.customer.directory;

/** The only way in which the portal writes a row that billing feeds. The feed implements it, since it knows the columns and what closed months saw of them. */
public interface PortalChangeWriter {

    /** Stores the change, remembers billing's value, and queues a replay if a closed month is affected. The caller holds the owner's lock. */
    void apply(PortalChange change);
}
