package hu.kapcsolat.platform.form;

import hu.kapcsolat.platform.i18n.Phrase;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

public record Form(List<Field> fields) {
    public static Form of(Field... fields) {
        return new Form(List.of(fields));
    }

    public Form and(Field field) {
        return new Form(Stream.concat(fields.stream(), Stream.of(field)).toList());
    }

    public Form after(Field first) {
        return new Form(Stream.concat(Stream.of(first), fields.stream()).toList());
    }

    /**
     * Returns the form of a stored record, filled in with its values. If somebody else saves the record meanwhile, sending the
     * form shows where their values differ from those that were typed.
     */
    public Form editing(Map<String, String> stored, Map<String, String> typed) {
        List<Phrase> differences = fields.stream()
                .filter(field -> !stored.getOrDefault(field.name(), "").equals(typed.getOrDefault(field.name(), "")))
                .map(field -> Phrase.of("format.labelled", field.label(), stored.getOrDefault(field.name(), "")))
                .toList();
        return showing(stored)
                .after(Field.version(
                        new TreeMap<>(stored), Phrase.of("form.error.changed", Phrase.lines(differences))));
    }

    /** Returns the form as it was sent, to show again. */
    public Form showing(Map<String, String> typed) {
        return new Form(fields.stream()
                .map(field -> field.showing(typed.get(field.name())))
                .toList());
    }

    /** Returns the form with these values filled in, and its own in the other fields. */
    public Form prefilled(Map<String, String> values) {
        return new Form(fields.stream()
                .map(field -> field.showing(values.getOrDefault(field.name(), field.value())))
                .toList());
    }

    /** The answers are sound only if no error was added. */
    public Answers read(Map<String, String> typed, FormErrors errors) {
        Answers answers = Answers.NONE;
        for (Field field : fields) {
            String text = typed.getOrDefault(field.name(), "");
            if (!text.isBlank()) {
                String value = field.reader().apply(text, errors);
                answers = field.control() == Field.Control.VERSION ? answers : answers.with(field.name(), value);
            } else if (field.required()) {
                errors.reject(
                        field.name(),
                        Phrase.of(
                                field.control() == Field.Control.CHECKBOX ? "form.error.tick" : "form.error.missing",
                                field.label()));
            }
        }
        return answers;
    }

    /** Returns "Label: answer" for each field that has an answer. */
    public List<Phrase> inWords(Answers answers) {
        return fields.stream()
                .filter(field -> answers.has(field.name()))
                .map(field -> Phrase.of(
                        "format.labelled", field.label(), field.words().apply(answers.text(field.name()))))
                .toList();
    }
}
