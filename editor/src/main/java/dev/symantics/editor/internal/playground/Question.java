package dev.symantics.editor.internal.playground;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.symantics.Source;
import dev.symantics.editor.Document;
import java.io.Serial;
import java.util.List;

/** What the page asks about: a language, a term and its input, and perhaps a place in the term or a way to show it. */
final class Question {
    /** A request that the page would never send. */
    static final class Malformed extends RuntimeException {
        @Serial
        private static final long serialVersionUID = 1;

        Malformed(String message) {
            super(message);
        }
    }

    final Workbench language;
    final Source term;
    final Source input;

    private final JsonObject fields;

    Question(String json, List<Workbench> languages) {
        this.fields = parse(json);
        List<String> names = languages.stream().map(Workbench::name).toList();
        this.language = languages.get(names.indexOf(oneOf("language", names)));
        this.term = Source.of("term", text("term"));
        this.input = Source.of("input", text("input"));
    }

    private static JsonObject parse(String json) {
        try {
            JsonElement parsed = JsonParser.parseString(json);
            if (parsed.isJsonObject()) {
                return parsed.getAsJsonObject();
            }
        } catch (JsonParseException e) {
            throw new Malformed("the question is not JSON");
        }
        throw new Malformed("the question must be an object");
    }

    Document document() {
        return language.assistant(input).rule(term);
    }

    /** The term after the pass that is asked for, if one is. */
    Workbench.Program program() {
        Workbench.Program read = language.read(term, input);
        return fields.has("pass") ? read.after(oneOf("pass", language.passes())) : read;
    }

    int offset() {
        if (fields.get("offset") instanceof JsonPrimitive offset && offset.isNumber()) {
            return Math.clamp((long) offset.getAsDouble(), 0, term.text().length());
        }
        throw new Malformed("the question needs a number as its 'offset'");
    }

    String oneOf(String key, List<String> choices) {
        String given = text(key);
        if (!choices.contains(given)) {
            throw new Malformed("the '" + key + "' must be one of " + choices);
        }
        return given;
    }

    private String text(String key) {
        if (fields.get(key) instanceof JsonPrimitive text && text.isString()) {
            return text.getAsString();
        }
        throw new Malformed("the question needs a string as its '" + key + "'");
    }
}
