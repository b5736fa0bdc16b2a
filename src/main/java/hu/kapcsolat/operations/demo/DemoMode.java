package hu.kapcsolat.operations.demo;

import hu.kapcsolat.customer.delivery.SmppUrl;
import hu.kapcsolat.platform.settings.PublicAddress;
import java.nio.file.Path;
import java.util.Map;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** Turns the demo on or off, overriding the settings that would point it at real data, real mail, real phones or the network. */
public record DemoMode(boolean on) implements ApplicationContextInitializer<ConfigurableApplicationContext> {
    static final String PROPERTY = "kapcsolat.demo";

    private static final Map<String, Object> MADE_UP_FEES = Map.of(
            "kapcsolat.fees.entry",
            15_000,
            "kapcsolat.fees.relocation",
            9000,
            "kapcsolat.fees.transfer",
            3000,
            "kapcsolat.fees.suspension",
            1500,
            "kapcsolat.fees.interest-percent",
            "6.5");

    @Override
    public void initialize(ConfigurableApplicationContext context) {
        ConfigurableEnvironment environment = context.getEnvironment();
        Map<String, Object> overrides = on
                ? Map.of(
                        PROPERTY,
                        "true",
                        "kapcsolat.data",
                        Path.of(environment.getRequiredProperty("kapcsolat.data"), "demo")
                                .toString(),
                        "kapcsolat.exchange",
                        Path.of(environment.getRequiredProperty("kapcsolat.data"), "demo", "exchange")
                                .toString(),
                        "kapcsolat.backups",
                        "",
                        "kapcsolat.alert-to",
                        "",
                        "spring.datasource.url",
                        "",
                        "spring.mail.host",
                        "",
                        SmppUrl.PROPERTY,
                        "",
                        PublicAddress.REHEARSAL,
                        "true",
                        "server.address",
                        "127.0.0.1")
                : Map.of(PROPERTY, "false", PublicAddress.REHEARSAL, "false");
        environment.getPropertySources().addFirst(new MapPropertySource("demo", overrides));
        if (on) {
            environment.getPropertySources().addLast(new MapPropertySource("demo fees", MADE_UP_FEES));
        }
    }
}
