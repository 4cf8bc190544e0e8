package dev.symantics.cel;

import dev.symantics.dyn.Dyn;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Writes lists, maps and optionals around the text of their scalars. It gives out its text piece by piece and keeps its
 * own stack, so whoever takes the pieces can stop a value that is deep, or that sharing has made exponentially long.
 */
final class NestedText {
    /** A list, map or optional that has been opened. Each of its parts is a value, or an entry of a map. */
    private record Open(Iterator<?> parts, String closing) {}

    private final Function<Dyn, String> scalar;
    private final Function<Map<Dyn, Dyn>, Iterable<Map.Entry<Dyn, Dyn>>> entries;
    private final Consumer<String> out;
    private final Deque<Open> open = new ArrayDeque<>();
    private boolean justOpened;

    /** @param entries puts a map's entries in the order in which they are to be written */
    NestedText(
            Function<Dyn, String> scalar,
            Function<Map<Dyn, Dyn>, Iterable<Map.Entry<Dyn, Dyn>>> entries,
            Consumer<String> out) {
        this.scalar = scalar;
        this.entries = entries;
        this.out = out;
    }

    void write(Dyn value) {
        start(value);
        while (!open.isEmpty()) {
            Iterator<?> parts = open.element().parts();
            if (!parts.hasNext()) {
                out.accept(open.pop().closing());
                justOpened = false;
                continue;
            }
            out.accept(justOpened ? "" : ", ");
            Object part = parts.next();
            if (part instanceof Map.Entry<?, ?> entry) {
                out.accept(scalar.apply(Dyn.of(entry.getKey())));
                out.accept(": ");
                start(Dyn.of(entry.getValue()));
            } else {
                start(Dyn.of(part));
            }
        }
    }

    private void start(Dyn value) {
        justOpened = false;
        switch (value.value()) {
            case List<?> list -> enter("[", list, "]");
            case Map<?, ?> ignored -> enter("{", entries.apply(value.asMap()), "}");
            case Optional<?> optional when optional.isEmpty() -> out.accept("optional.none()");
            case Optional<?> optional -> enter("optional.of(", List.of(optional.get()), ")");
            case null, default -> out.accept(scalar.apply(value));
        }
    }

    private void enter(String opening, Iterable<?> parts, String closing) {
        out.accept(opening);
        open.push(new Open(parts.iterator(), closing));
        justOpened = true;
    }
}
