package hu.kapcsolat.platform.settings;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The operator's settings, from the {@code KAPCSOLAT_*} environment variables.
 *
 * @param data folder of the embedded database, the pepper and the mail outbox
 * @param today a date that stands in for today
 * @param catalogue folder whose files replace the built-in catalogue files of the same name
 * @param exchange the folder that billing shares
 * @param alertTo who is mailed about problems
 */
@ConfigurationProperties("kapcsolat")
public record Settings(
        Path data,
        @Nullable LocalDate today,
        @Nullable Path catalogue,
        Operator operator,
        @Nullable Path exchange,
        @Nullable Path backups,
        @DefaultValue List<String> alertTo) {

    public Path backupFolder() {
        return backups == null ? data.resolve("backups") : backups;
    }

    /** How the pages and mail name the operator and send people to it. */
    public record Operator(
            String name,
            @Nullable String phone,
            String email,
            @Nullable String paymentUrl) {

        /** Returns the address to write to for help. It is null while it is one that no mail can reach. */
        public @Nullable String helpEmail() {
            return email.isBlank() || PublicAddress.isLoopback(email.replaceFirst(".*@", "")) ? null : email;
        }
    }
}
