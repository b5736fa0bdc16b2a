package hu.kapcsolat.operations.benchmark;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;

/** What the overview is measured against: a public page with one indexed query, served by the same portal process. */
@Controller
@Profile("benchmark")
class BaselinePage {
    private final JdbcClient jdbc;

    BaselinePage(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Bean
    @Order(0)
    static SecurityFilterChain baselineIsPublic(HttpSecurity http) {
        return http.securityMatcher("/baseline/*")
                .authorizeHttpRequests(routes -> routes.anyRequest().permitAll())
                .build();
    }

    @GetMapping("/baseline/{customerId}")
    ModelAndView page(@PathVariable String customerId) {
        return new ModelAndView(
                "operations/benchmark/baseline",
                jdbc.sql("SELECT name, address FROM customer WHERE customer_id = ?")
                        .param(customerId)
                        .query()
                        .singleRow());
    }
}
