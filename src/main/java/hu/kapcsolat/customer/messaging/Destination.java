package hu.kapcsolat.customer.messaging;

/** An e-mail address or a phone number to send to. */
public record Destination(Channel channel, String address) {
    public static Destination mail(String address) {
        return new Destination(Channel.MAIL, address);
    }

    public static Destination sms(String number) {
        return new Destination(Channel.SMS, number);
    }
}
