package hu.kapcsolat.loyalty.programme;

import hu.kapcsolat.customer.directory.CustomerId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** Reads one column of a table that marketing uploads. A faulty file is a {@link RefusalException} that names the places. */
public interface ListReader {
    List<CustomerId> customerIds(@Nullable MultipartFile file);

    List<String> codes(@Nullable MultipartFile file);
}
