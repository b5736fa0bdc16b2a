package hu.kapcsolat.identity.staff;

import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.text.Names;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The operator's OpenID Connect provider, from {@code KAPCSOLAT_OIDC_*}.
 *
 * @param rolesClaim the claim that lists somebody's roles, with dots between the steps to one within another
 * @param rolePrefix what the portal's roles start with there, so that another program's "administrator" means nothing here
 */
@ConfigurationProperties("kapcsolat.oidc")
record ProviderSettings(
        @DefaultValue("") String issuer,
        @DefaultValue("") String clientId,
        @DefaultValue("") String clientSecret,
        @DefaultValue("roles") String rolesClaim,
        @DefaultValue("kapcsolat-") String rolePrefix) {

    ProviderSettings {
        if (Stream.of(issuer, clientId, clientSecret)
                        .map(String::isBlank)
                        .distinct()
                        .count()
                > 1) {
            throw new RefusalException("Set all of KAPCSOLAT_OIDC_ISSUER, _CLIENT_ID and _CLIENT_SECRET, or none.");
        }
        if (!issuer.isBlank() && !issuer.matches("https://\\S+|http://(localhost|127\\.0\\.0\\.1)(:\\d+)?(/\\S*)?")) {
            throw new RefusalException(
                    "The setting KAPCSOLAT_OIDC_ISSUER cannot be read: it must start with https://.");
        }
    }

    boolean isSet() {
        return !issuer.isBlank();
    }

    /** Returns the roles that the claims give, the widest first. */
    List<StaffRole> rolesIn(Map<String, Object> claims) {
        Object claim = claims.get(rolesClaim);
        if (claim == null) {
            claim = claims;
            for (String step : rolesClaim.split("\\.", -1)) {
                claim = claim instanceof Map<?, ?> within ? within.get(step) : null;
            }
        }
        Collection<?> names = claim instanceof Collection<?> list ? list : List.of(String.valueOf(claim));
        return Stream.of(StaffRole.ADMINISTRATOR, StaffRole.AGENT, StaffRole.MARKETING, StaffRole.FINANCE)
                .filter(role -> names.contains(rolePrefix + Names.code(role)))
                .toList();
    }

    @Override
    public String toString() {
        return issuer;
    }
}
