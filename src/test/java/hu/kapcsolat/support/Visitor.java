package hu.kapcsolat.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.platform.Tokens;
import jakarta.servlet.http.Cookie;
import java.net.URI;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.request.RequestPostProcessor;
import org.springframework.web.context.support.WebApplicationContextUtils;
import org.springframework.web.util.WebUtils;

/** One browser's worth of requests through the real filters and controllers, in English. */
public final class Visitor {
    public static final String PASSWORD = "52840";

    private final MockMvc mvc;
    private final Map<String, Cookie> cookies;
    private final Supplier<String> masks;
    private String address = "127.0.0.1";

    Visitor(MockMvc mvc) {
        this(mvc, new ConcurrentHashMap<>(), Visitor::newMask);
    }

    private Visitor(MockMvc mvc, Map<String, Cookie> cookies, Supplier<String> masks) {
        this.mvc = mvc;
        this.cookies = cookies;
        this.masks = masks;
    }

    /** Returns the same browser as it stays on one page, so that a form which it sends twice is a double press. */
    public Visitor onOnePage() {
        String mask = newMask();
        return new Visitor(mvc, cookies, () -> mask);
    }

    private static String newMask() {
        return Tokens.random(32);
    }

    public record Answer(MockHttpServletResponse response, String body) {
        public int status() {
            return response.getStatus();
        }

        public String location() {
            return response.getRedirectedUrl();
        }

        public Document page() {
            return Jsoup.parse(body);
        }

        public String text(String selector) {
            return page().select(selector).text().replace('\u00a0', ' ');
        }

        public String text() {
            return text("body");
        }

        /** Returns the reference at the end of the address that it leads to. */
        public String reference() {
            assertThat(location()).as(text()).isNotNull();
            return location().substring(location().lastIndexOf('/') + 1);
        }

        public String problems() {
            return text("#problems li");
        }

        public String value(String field) {
            return page().select("[name=" + field + "]").val();
        }
    }

    /** Adds the token that goes with the request's cookie, as a newly opened page would. Spring's own helper would replace the portal's token store. */
    public static RequestPostProcessor csrf() {
        return csrf(newMask());
    }

    private static RequestPostProcessor csrf(String mask) {
        return request -> {
            Cookie cookie = WebUtils.getCookie(request, "XSRF-TOKEN");
            if (cookie == null) {
                cookie = new Cookie("XSRF-TOKEN", "made-up");
                request.setCookies(Stream.concat(
                                Stream.ofNullable(request.getCookies()).flatMap(Arrays::stream), Stream.of(cookie))
                        .toArray(Cookie[]::new));
            }
            int length = cookie.getValue().length();
            byte[] masked = (mask.substring(0, length) + cookie.getValue()).getBytes(UTF_8);
            IntStream.range(0, length).forEach(i -> masked[length + i] ^= masked[i]);
            request.setParameter("_csrf", Base64.getUrlEncoder().encodeToString(masked) + markOfOwner(request));
            return request;
        };
    }

    /** It is read from the database, because opening a page for every form would double the tests' requests. */
    private static String markOfOwner(MockHttpServletRequest request) {
        Cookie session = WebUtils.getCookie(request, "kapcsolat-session");
        return session == null
                ? ""
                : WebApplicationContextUtils.getRequiredWebApplicationContext(request.getServletContext())
                        .getBean(JdbcClient.class)
                        .sql("SELECT owner FROM session WHERE id_hash = ? AND owner IS NOT NULL")
                        .param(Tokens.hash(session.getValue()))
                        .query(String.class)
                        .optional()
                        .map(owner -> "." + Tokens.hash(owner).substring(0, 16))
                        .orElse("");
    }

    public Visitor from(String source) {
        address = source;
        return this;
    }

    public Answer signIn(String customerId, String password) {
        return post("/login", "customerId", customerId, "password", password);
    }

    public Answer get(String path) {
        // Tomcat gives a bare parameter an empty value, where the mock would give null.
        return send(MockMvcRequestBuilders.get(URI.create(path.replaceFirst("(\\?\\w+)$", "$1="))));
    }

    /** The fields are names and values in turn. Those in the path's query go in the body too, as a page's hidden fields would. */
    public Answer post(String path, String... fields) {
        MockHttpServletRequestBuilder request = MockMvcRequestBuilders.post(URI.create(path))
                .with(csrf(masks.get()))
                .with(sent -> {
                    sent.setQueryString(null);
                    return sent;
                });
        for (int i = 0; i < fields.length; i += 2) {
            request.param(fields[i], fields[i + 1]);
        }
        return send(request);
    }

    public Answer attach(String requestPage, String name, byte[] content) {
        return send(MockMvcRequestBuilders.multipart(requestPage)
                .file(new MockMultipartFile("file", name, null, content))
                .with(csrf()));
    }

    /** Opens a review page and confirms it. */
    public Answer confirm(String review) {
        assertThat(get(review).status()).as(review).isEqualTo(200);
        return post(review);
    }

    /** Posts a form that makes a secret, and reads it on the page that it leads to. */
    public String secretFrom(String path, String... fields) {
        return get(post(path, fields).location()).text("#secret");
    }

    /** Sends the page's form, with its hidden fields and these. */
    public Answer submit(Answer page, String... fields) {
        Element form = page.page().selectFirst("main form[method=post]");
        Stream<String> hidden = form.select("input[type=hidden]:not([name=_csrf])").stream()
                .flatMap(input -> Stream.of(input.attr("name"), input.val()));
        return post(
                form.attr("action"), Stream.concat(hidden, Stream.of(fields)).toArray(String[]::new));
    }

    public Answer send(org.springframework.test.web.servlet.request.AbstractMockHttpServletRequestBuilder<?> request) {
        cookies.values().forEach(request::cookie);
        try {
            MvcResult result = mvc.perform(
                            request.header("Accept-Language", "en").remoteAddress(address))
                    .andReturn();
            Arrays.stream(result.getResponse().getCookies())
                    .forEach(cookie ->
                            cookies.compute(cookie.getName(), (name, old) -> cookie.getMaxAge() == 0 ? null : cookie));
            String body = result.getResponse().getContentAsString(UTF_8);
            assertThat(body).as("a text with no translation").doesNotContainPattern("\\?\\?[\\w.-]+\\?\\?");
            return new Answer(result.getResponse(), body);
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
