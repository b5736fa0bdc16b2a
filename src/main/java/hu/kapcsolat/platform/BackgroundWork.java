package hu.kapcsolat.platform;

import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Configuration;
import org.springframework.scheduling.annotation.EnableScheduling;

/** A portal sends mail and does its daily work in the background, unless that is left to other nodes. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
@ConditionalOnBooleanProperty(name = "kapcsolat.background-work", matchIfMissing = true)
@EnableScheduling
class BackgroundWork {}
