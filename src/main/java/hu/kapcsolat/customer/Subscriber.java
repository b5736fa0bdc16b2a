package hu.kapcsolat.customer;

/** Who is signed in. Pages take their customer ID from here and never from the request. */
public interface Subscriber {
    String customerId();
}
