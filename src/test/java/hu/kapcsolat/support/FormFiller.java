package hu.kapcsolat.support;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Fills in a page's form as somebody would who wants it accepted. */
public final class FormFiller {
    private FormFiller() {}

    /** Returns names and values in turn. A field keeps what it shows, unless it is among the answers. */
    public static String[] fieldsOf(Element form, Map<String, String> answers) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (Element field : form.select("input[name]:not([name=_csrf]), textarea[name], select[name]")) {
            String name = field.attr("name");
            if (field.is("[type=hidden], [checked]")) {
                fields.put(name, field.val());
            } else if (field.is("[type=radio], [type=checkbox]")) {
                fields.putIfAbsent(name, field.val());
            } else {
                fields.put(name, answers.getOrDefault(name, typedInto(field)));
            }
        }
        form.select("button[name]:not([name=change])").stream()
                .findFirst()
                .ifPresent(button -> fields.put(button.attr("name"), button.val()));
        return fields.entrySet().stream()
                .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
                .toArray(String[]::new);
    }

    private static String typedInto(Element field) {
        if (field.is("select")) {
            return field.select("option").eachAttr("value").stream()
                    .filter(value -> !value.isEmpty())
                    .findFirst()
                    .orElse("");
        }
        if (!field.val().isEmpty() || field.is("[type=date], [type=datetime-local]")) {
            return field.val().isEmpty() ? field.attr("max") : field.val();
        }
        return field.is("[inputmode=numeric]") ? "1" : "madeup";
    }
}
