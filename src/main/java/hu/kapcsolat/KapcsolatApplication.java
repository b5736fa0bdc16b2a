package hu.kapcsolat;

import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

/** The root of the Spring context that every command starts. */
@SpringBootApplication
@ConfigurationPropertiesScan
public class KapcsolatApplication {}
