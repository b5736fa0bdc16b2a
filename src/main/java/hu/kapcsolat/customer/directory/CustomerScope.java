package hu.kapcsolat.customer.directory;

/**
 * Whose matters a page is about: the signed-in subscriber's own, or those of a caller for whom staff act. A controller that
 * takes one maps each of its paths twice, the second time under {@link #STAFF}, and so serves both with the same rules.
 */
public record CustomerScope(CustomerId customerId, boolean byStaff) {
    public static final String STAFF = "/staff/customers/{customerId}/for";

    /** Returns the address of a subscriber's page that staff have too. */
    public String page(String path) {
        return byStaff ? STAFF.replace("{customerId}", customerId.value()) + path : path;
    }

    /** Returns the address of a page that only subscribers have, or for staff that of the customer's page. */
    public String home(String path) {
        return byStaff ? "/staff/customers/" + customerId : path;
    }

    public String receipt(String reference) {
        return home("") + "/receipts/" + reference;
    }

    public String request(String reference) {
        return (byStaff ? "/staff" : "") + "/requests/" + reference;
    }
}
