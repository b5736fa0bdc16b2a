package hu.kapcsolat.loyalty.till;

import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.loyalty.redemption.AcceptingPartners;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.Tokens;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Manages partners, and issues and revokes their keys. */
@Component
public class PartnerService implements AcceptingPartners {

    private static final int KEY_ID_LENGTH = 8;

    private final PartnerRepository partners;
    private final PartnerKeyRepository keys;
    private final Clock clock;
    private final PartnerDiscountRepository discounts;

    PartnerService(
            PartnerRepository partners, PartnerKeyRepository keys, Clock clock, PartnerDiscountRepository discounts) {
        this.partners = partners;
        this.keys = keys;
        this.clock = clock;
        this.discounts = discounts;
    }

    public void save(Partner partner) {
        if (partners.findAllByOrderById().stream()
                .anyMatch(other -> other.id().equals(partner.id()) && other.isOwn() != partner.isOwn())) {
            throw new RefusalException(
                    "The ID " + partner.id() + " is taken. A partner and one of your own systems cannot share one.");
        }
        partners.upsert(partner);
    }

    /** Returns a new key, which starts with its ID. It cannot be shown again. */
    public String issueKey(String partnerId) {
        if (all().stream().noneMatch(listed -> listed.partner().id().equals(partnerId))) {
            throw new RefusalException("There is no partner " + partnerId + ". Add it with \"partner set\" first.");
        }
        return newKey(partnerId);
    }

    /** Does the same for one of the operator's own systems, which it adds if need be. */
    public String issueOwnKey(String name, int perMinute) {
        save(new Partner(name, name, 1, perMinute, true));
        return newKey(name);
    }

    private String newKey(String partnerId) {
        String key = Tokens.random(KEY_ID_LENGTH / 2) + "." + Tokens.random(24);
        installKey(partnerId, key);
        return key;
    }

    public void installKey(String partnerId, String key) {
        keys.insert(
                new PartnerKey(key.substring(0, KEY_ID_LENGTH), partnerId, Tokens.hash(key), Columns.now(clock), null));
    }

    public void revokeKey(String keyId) {
        PartnerKey key = findKey(keyId)
                .orElseThrow(() -> new RefusalException("There is no key with that ID. \"partner list\" shows them."));
        keys.save(key.revoke(Columns.now(clock)));
    }

    /** Returns every partner with the IDs of its live keys. */
    public List<PartnerWithKeys> all() {
        return withKeys(false);
    }

    public List<PartnerWithKeys> ownSystems() {
        return withKeys(true);
    }

    private List<PartnerWithKeys> withKeys(boolean own) {
        List<PartnerKey> live = keys.findByRevokedAtIsNullOrderByIssuedAt();
        return partners.findAllByOrderById().stream()
                .filter(partner -> partner.isOwn() == own)
                .map(partner -> new PartnerWithKeys(
                        partner,
                        live.stream()
                                .filter(key -> key.partnerId().equals(partner.id()))
                                .map(PartnerKey::keyId)
                                .toList()))
                .toList();
    }

    /** A partner without a live key cannot take points, and is listed only for its discount. */
    @Override
    public List<Listing> listings() {
        Map<String, List<Phrase>> described = discounts.findAllByOrderByPartnerId().stream()
                .collect(toMap(PartnerDiscount::partnerId, PartnerDiscount::inWords));
        return all().stream()
                .map(one -> new Listing(
                        one.partner().name(),
                        Stream.concat(
                                        described.getOrDefault(one.partner().id(), List.of()).stream(),
                                        one.keyIds().stream().limit(1).map(any -> Phrase.of("rewards.takes-points")))
                                .toList()))
                .filter(listing -> !listing.lines().isEmpty())
                .toList();
    }

    /** Returns when the partner's key was revoked, if it has been. */
    Optional<Instant> revocation(String partnerId, String keyId) {
        return findKey(keyId)
                .filter(key -> key.partnerId().equals(partnerId))
                .map(PartnerKey::revokedAt)
                .map(time -> time.toInstant(ZoneOffset.UTC));
    }

    Optional<Partner> withKey(String key) {
        return partners.findByLiveKey(Tokens.hash(key));
    }

    /** The column is ASCII, and MariaDB refuses to compare it with other letters. */
    private Optional<PartnerKey> findKey(String keyId) {
        return Names.isId(keyId) ? keys.findById(keyId) : Optional.empty();
    }
}
