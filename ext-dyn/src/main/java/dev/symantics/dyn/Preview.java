package dev.symantics.dyn;

import com.google.gson.JsonPrimitive;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The start of a dynamic value's text. Shared lists can make the whole of it longer than any memory. */
final class Preview {
    private static final int MAX_LENGTH = 1_000;
    private static final int MAX_DEPTH = 32;

    private final StringBuilder text = new StringBuilder();

    private Preview() {}

    static String of(Dyn value) {
        Preview preview = new Preview();
        preview.write(value, 0);
        return preview.isFull() ? preview.text.substring(0, MAX_LENGTH) + "..." : preview.text.toString();
    }

    private void write(Dyn value, int depth) {
        if (depth > MAX_DEPTH) {
            text.append("...");
            return;
        }
        switch (value.held()) {
            case null -> text.append("null");
            case String string ->
                text.append(new JsonPrimitive(string.substring(0, Math.min(string.length(), MAX_LENGTH))));
            case List<?> ignored -> writeAll("[", value.asList(), element -> write(element, depth + 1), "]");
            case Map<?, ?> ignored -> writeAll("{", value.asMap().entrySet(), entry -> write(entry, depth + 1), "}");
            case Optional<?> optional when optional.isEmpty() -> text.append("optional.none()");
            case Optional<?> optional ->
                writeAll("optional.of(", List.of(Dyn.of(optional.get())), held -> write(held, depth + 1), ")");
            default -> text.append(value.held());
        }
    }

    private void write(Map.Entry<Dyn, Dyn> entry, int depth) {
        write(entry.getKey(), depth);
        text.append(": ");
        write(entry.getValue(), depth);
    }

    private <T> void writeAll(String open, Iterable<T> parts, Consumer<T> writer, String close) {
        text.append(open);
        Iterator<T> rest = parts.iterator();
        while (rest.hasNext() && !isFull()) {
            writer.accept(rest.next());
            text.append(rest.hasNext() ? ", " : "");
        }
        text.append(close);
    }

    private boolean isFull() {
        return text.length() > MAX_LENGTH;
    }
}
