package hu.kapcsolat.operations.cli;

import hu.kapcsolat.customer.delivery.SmppUrl;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.feed.importing.FeedImport;
import hu.kapcsolat.identity.signin.AccountClosure;
import hu.kapcsolat.operations.personaldata.ErasureService;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.settings.PublicAddress;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.Charset;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.mariadb.jdbc.Configuration;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;

/**
 * Refuses, in one line, a setting that would otherwise fail deep inside a library or be ignored in silence. It runs
 * before anything is started.
 */
final class SettingsCheck implements ApplicationContextInitializer<ConfigurableApplicationContext> {

    static final String NO_ENCODING = "must name an encoding, such as UTF-8, windows-1250 or IBM852.";

    private static final int HIGHEST_PORT = 65_535;

    /** Says what is wrong with a value, if anything is. */
    private interface Rule {
        Optional<String> objection(String value);
    }

    @Override
    public void initialize(ConfigurableApplicationContext context) {
        check(context.getEnvironment());
    }

    static void check(Environment environment) {
        check(environment, "spring.datasource.url", SettingsCheck::databaseUrl);
        check(environment, "server.port", wholeNumber(0, HIGHEST_PORT));
        check(environment, "server.address", SettingsCheck::address);
        check(environment, "spring.mail.port", wholeNumber(1, HIGHEST_PORT));
        check(environment, SmppUrl.PROPERTY, SettingsCheck::smsUrl);
        check(
                environment,
                PublicAddress.PROPERTY,
                value -> unless(
                        PublicAddress.isValid(value),
                        "it must be an address without a path, as in https://portal.example.org."));
        check(
                environment,
                "kapcsolat.operator.payment-url",
                value -> unless(
                        value.matches("https?://[^\\s/]+\\S*"),
                        "it must be a web address, as in https://pay.example.org."));

        check(environment, ErasureService.RETENTION_PROPERTY, wholeNumber(AccountClosure.OPEN_FOR.getMonths(), 1200));
        check(environment, FeedImport.ENCODING_PROPERTY, value -> unless(isEncoding(value), "it " + NO_ENCODING));
        check(environment, "kapcsolat.trusted-proxies", SettingsCheck::regularExpression);
        check(environment, "kapcsolat.adjustment-limit", wholeNumber(0, 100_000_000));
        check(environment, "kapcsolat.wrong-tries-per-address", wholeNumber(1, 100_000_000));
        check(
                environment,
                "kapcsolat.background-work",
                value -> unless(value.matches("(?i)true|false"), "it must be true or false."));
        check(
                environment,
                "kapcsolat.alert-to",
                value -> unless(
                        Arrays.stream(value.split(",")).map(String::strip).allMatch(Customer::isEmail),
                        "it must be e-mail addresses, with commas between them."));
        check(
                environment,
                "kapcsolat.operator.email",
                value -> unless(Customer.isEmail(value), "it is not an e-mail address."));
    }

    /** The value is not quoted, because a URL may hold a password. */
    private static void check(Environment environment, String property, Rule rule) {
        String value = environment.getProperty(property, "").strip();
        Optional<String> objection = value.isEmpty() ? Optional.empty() : rule.objection(value);
        if (objection.isPresent()) {
            throw new RefusalException(FailureReporter.unreadableSetting(property, objection.get()));
        }
    }

    static boolean isEncoding(String name) {
        return name.matches("[A-Za-z0-9][\\w.:+-]*") && Charset.isSupported(name);
    }

    private static Optional<String> databaseUrl(String url) {
        String form = "jdbc:mariadb://host:3306/database";
        if (!url.startsWith("jdbc:mariadb:")) {
            return Optional.of("it must start with jdbc:mariadb:, as in " + form + ".");
        }
        if (url.contains("sessionVariables")) {
            return Optional.of("it must not have sessionVariables, which would take the place of the portal's own.");
        }
        try {
            return unless(
                    StringUtils.hasText(Configuration.parse(url).database()),
                    "it must name the database, as in " + form + ".");
        } catch (SQLException malformed) {
            return Optional.of("its host, port or an option is malformed. The form is " + form + "?option=value.");
        }
    }

    private static Optional<String> smsUrl(String url) {
        try {
            SmppUrl.parse(url);
            return Optional.empty();
        } catch (IllegalArgumentException malformed) {
            return Optional.ofNullable(malformed.getMessage());
        }
    }

    private static Rule wholeNumber(int least, int most) {
        return value -> unless(
                value.matches("\\d{1,9}") && Integer.parseInt(value) >= least && Integer.parseInt(value) <= most,
                "it must be a whole number from " + least + " to " + most + ".");
    }

    private static Optional<String> address(String host) {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getAllByName(host)[0])) {
            return unless(socket.isBound(), "it cannot be listened on.");
        } catch (IOException e) {
            return Optional.of("it is not an address of this machine.");
        }
    }

    private static Optional<String> regularExpression(String value) {
        try {
            Pattern.compile(value);
            return Optional.empty();
        } catch (PatternSyntaxException e) {
            return Optional.of("it is not a regular expression (" + e.getDescription() + ").");
        }
    }

    private static Optional<String> unless(boolean sound, String objection) {
        return sound ? Optional.empty() : Optional.of(objection);
    }
}
