package hu.kapcsolat.platform.web;

import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import java.util.Locale;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.context.annotation.Configuration;
import org.springframework.format.FormatterRegistry;
import org.springframework.format.Printer;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class WebConfiguration implements WebMvcConfigurer {
    private final LanguageResolver language;

    private final Translator translator;

    WebConfiguration(LanguageResolver language, Translator translator) {
        this.language = language;

        this.translator = translator;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(language);
    }

    /** Lets an address spell an enum constant in small letters, and a template print a phrase with double braces. */
    @Override
    public void addFormatters(FormatterRegistry registry) {
        ApplicationConversionService.addApplicationConverters(registry);
        registry.addPrinter(new Printer<Phrase>() {
            @Override
            public String print(Phrase phrase, Locale locale) {
                return translator.getMessage(phrase, locale);
            }
        });
    }
}
