package hu.kapcsolat.operations.cli;

import java.util.Arrays;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/**
 * Makes a command create only the beans that it uses. Boot's lazy mode would still create every Spring Data repository,
 * and start Flyway before the first statement. {@link Launcher} starts Flyway itself when there is something to migrate.
 */
final class OnDemandBeans implements BeanFactoryPostProcessor {
    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        for (String name : beans.getBeanDefinitionNames()) {
            BeanDefinition definition = beans.getBeanDefinition(name);
            definition.setLazyInit(true);
            String[] needs = definition.getDependsOn();
            if (needs != null) {
                definition.setDependsOn(Arrays.stream(needs)
                        .filter(need -> !need.startsWith("flyway"))
                        .toArray(String[]::new));
            }
        }
    }
}
