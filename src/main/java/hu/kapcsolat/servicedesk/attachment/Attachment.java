package hu.kapcsolat.servicedesk.attachment;

/** A file on a request. Its name ends as its content says. */
public record Attachment(long id, String name, String mediaType, int bytes) {
    public int kilobytes() {
        return (bytes + 1023) / 1024;
    }
}
