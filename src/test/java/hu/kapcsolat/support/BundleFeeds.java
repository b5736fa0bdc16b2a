package hu.kapcsolat.support;

/** Feeds for households with a bundle. Contract IDs start with the prefix. */
public final class BundleFeeds {
    private BundleFeeds() {}

    public static Feeds magenta1(Feeds feeds, String id, String prefix) {
        member(feeds, id, prefix + "tv,tv,IPTV Szuper Családi HD,6000");
        member(feeds, id, prefix + "net,internet,Otthoni Internet 100,8000");
        member(feeds, id, prefix + "tel,phone,Hoppá Plusz,3000");
        member(feeds, id, prefix + "m,mobile,Mobil M 2017,8000");
        return feeds.add("registrations", id + ",,2018-07-01")
                .add("bundles", order(id, prefix, "magenta1", "2018-07-01"));
    }

    public static Feeds paletta(Feeds feeds, String id, String prefix) {
        member(feeds, id, prefix + "tv,tv,IPTV Családi,6000");
        member(feeds, id, prefix + "net,internet,NetMánia S,4000");
        member(feeds, id, prefix + "tel,phone,Hoppá,2000");
        member(feeds, id, prefix + "m,mobile,Paletta 100,3000");
        return feeds.add("bundles", order(id, prefix, "paletta-m100", "2014-01-01"));
    }

    public static String order(String id, String prefix, String offer, String orderedOn) {
        return "%2$sb,%1$s,%3$s,%4$s,%2$stv|%2$snet|%2$stel|%2$sm".formatted(id, prefix, offer, orderedOn);
    }

    /** The row is a contract's ID, service, plan and fee. */
    public static Feeds member(Feeds feeds, String customerId, String row) {
        String[] parts = row.split(",", -1);
        return feeds.add("contracts", String.join(",", parts[0], customerId, parts[1], "2012-01-01"))
                .add("plans", String.join(",", parts[0], "2012-01-01", parts[2], parts[3]));
    }
}
