package hu.kapcsolat.identity.passkey;

import static java.util.Comparator.comparing;

import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.audit.Actor;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.jdbc.core.JdbcOperations;
import org.springframework.security.web.webauthn.api.CredentialRecord;
import org.springframework.security.web.webauthn.api.ImmutableCredentialRecord;
import org.springframework.security.web.webauthn.management.JdbcPublicKeyCredentialUserEntityRepository;
import org.springframework.security.web.webauthn.management.JdbcUserCredentialRepository;
import org.springframework.security.web.webauthn.management.PublicKeyCredentialUserEntityRepository;
import org.springframework.security.web.webauthn.management.UserCredentialRepository;
import org.springframework.stereotype.Repository;

/** The passkeys that an owner has. One is only ever found among its owner's own. */
@Repository
public class PasskeyRepository {
    public static final int LONGEST_NAME = 60;

    private final PublicKeyCredentialUserEntityRepository owners;
    private final UserCredentialRepository credentials;

    PasskeyRepository(JdbcOperations jdbc) {
        owners = new JdbcPublicKeyCredentialUserEntityRepository(jdbc);
        credentials = new JdbcUserCredentialRepository(jdbc);
    }

    public List<Passkey> findAll(Actor owner) {
        return records(owner)
                .map(PasskeyRepository::passkey)
                .sorted(comparing(Passkey::added))
                .toList();
    }

    public Passkey get(Actor owner, String id) {
        return passkey(record(owner, id));
    }

    public void rename(Actor owner, String id, String name) {
        credentials.save(ImmutableCredentialRecord.fromCredentialRecord(record(owner, id))
                .label(name)
                .build());
    }

    public void remove(Actor owner, String id) {
        credentials.delete(record(owner, id).getCredentialId());
    }

    /** Returns the passkeys that it has removed. */
    public List<Passkey> removeAll(Actor owner) {
        List<Passkey> all = findAll(owner);
        all.forEach(passkey -> remove(owner, passkey.id()));
        return all;
    }

    PublicKeyCredentialUserEntityRepository owners() {
        return owners;
    }

    UserCredentialRepository credentials() {
        return credentials;
    }

    private CredentialRecord record(Actor owner, String id) {
        return records(owner)
                .filter(record -> record.getCredentialId().toBase64UrlString().equals(id))
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    private Stream<CredentialRecord> records(Actor owner) {
        return Stream.ofNullable(owners.findByUsername(owner.actorName()))
                .flatMap(user -> credentials.findByUserId(user.getId()).stream());
    }

    private static Passkey passkey(CredentialRecord record) {
        return new Passkey(
                record.getCredentialId().toBase64UrlString(),
                record.getLabel(),
                record.getCreated(),
                record.getLastUsed());
    }
}
