package dev.symantics.serialize.internal;

import com.google.gson.FormattingStyle;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonWriter;
import dev.symantics.internal.Literals;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/** Gson's strict writer, which stays on one line unless it is told to start another. */
public final class JsonOutput {
    /** JavaScript rounds integers from this size on. */
    private static final long ROUNDED = 1L << 53;

    @FunctionalInterface
    private interface Step {
        void take(JsonWriter writer) throws IOException;
    }

    private final FormattingStyle sameLine = FormattingStyle.COMPACT.withSpaceAfterSeparators(true);
    private final StringWriter text = new StringWriter();
    private final JsonWriter writer = new JsonWriter(text);

    private JsonOutput() {
        writer.setStrictness(Strictness.STRICT);
        writer.setFormattingStyle(sameLine);
    }

    /**
     * Writes {@code {"symantics": 1, key: content}}.
     *
     * @param pretty whether each key starts a line
     */
    public static String write(String key, boolean pretty, Consumer<JsonOutput> content) {
        GsonVersion.require();
        JsonOutput out = new JsonOutput();
        out.take(JsonWriter::beginObject, false);
        out.take(writer -> writer.name(Envelope.VERSION_KEY).value(Envelope.VERSION), pretty);
        // Gson holds a key back until its value starts, so the line break must wait for that too.
        out.writer.setFormattingStyle(pretty ? FormattingStyle.PRETTY : out.sameLine);
        out.take(writer -> writer.name(key));
        content.accept(out);
        out.take(JsonWriter::endObject, pretty);
        return out.text.toString();
    }

    /** Starts an array, on a new and indented line if asked. */
    public void beginArray(boolean onNewLine) {
        take(JsonWriter::beginArray, onNewLine);
    }

    public void endArray() {
        take(JsonWriter::endArray);
    }

    /** A string. Gson would leave a lone surrogate as it is, for an encoder to lose. */
    public void string(String value) {
        boolean ascii = true;
        for (int i = 0; ascii && i < value.length(); i++) {
            ascii = value.charAt(i) >= ' ' && value.charAt(i) <= '~';
        }
        take(ascii ? writer -> writer.value(value) : writer -> writer.jsonValue(Literals.quoted(value)));
    }

    /** An integer: a number, or a string if other tools would round it. */
    public void integer(long value) {
        boolean safe = value > -ROUNDED && value < ROUNDED;
        take(safe ? writer -> writer.value(value) : writer -> writer.value(Long.toString(value)));
    }

    public void bool(boolean value) {
        take(writer -> writer.value(value));
    }

    private void take(Step step, boolean onNewLine) {
        if (onNewLine) {
            writer.setFormattingStyle(FormattingStyle.PRETTY);
        }
        take(step);
        writer.setFormattingStyle(sameLine);
    }

    private void take(Step step) {
        try {
            step.take(writer);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
