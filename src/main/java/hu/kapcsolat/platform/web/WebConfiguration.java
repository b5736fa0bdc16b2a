package hu.kapcsolat.platform.web;

import hu.kapcsolat.platform.Messages;
import hu.kapcsolat.platform.Phrase;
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
    private final Language language;
    private final FrameInterceptor frame;
    private final Messages messages;

    WebConfiguration(Language language, FrameInterceptor frame, Messages messages) {
        this.language = language;
        this.frame = frame;
        this.messages = messages;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(language);
        registry.addInterceptor(frame);
    }

    /** Lets an address spell an enum constant in small letters, and a template print a phrase with double braces. */
    @Override
    public void addFormatters(FormatterRegistry registry) {
        ApplicationConversionService.addApplicationConverters(registry);
        registry.addPrinter(new Printer<Phrase>() {
            @Override
            public String print(Phrase phrase, Locale locale) {
                return messages.getMessage(phrase, locale);
            }
        });
    }
}
