package hu.kapcsolat.identity.secret;

import java.util.List;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Runs {@code pepper change}. Every hash stays readable at every step, so it can be cut short and run again. */
@Component
public class PepperChangeService {

    private final String newPepper;

    private final Pepper pepper;
    private final PepperRepository repository;

    PepperChangeService(
            Pepper pepper, PepperRepository repository, @Value("${kapcsolat.new-pepper:}") String newPepperSetting) {
        this.pepper = pepper;
        this.repository = repository;
        this.newPepper = newPepperSetting.strip();
    }

    /** {@code keptIn} is the file or the setting that the pepper is read from. */
    public record PepperChange(long hashes, String keptIn) {}

    public PepperChange change(List<HashColumn> columns) {
        String keptIn = pepper.change(newPepper);
        return new PepperChange(
                columns.stream()
                        .mapToLong(column -> repository.rewrite(column, stored -> pepper.seal(pepper.unseal(stored))))
                        .sum(),
                keptIn);
    }
}
