package dev.symantics.type;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Prints types, naming their variables {@code a} to {@code z}, then {@code a1}, in order of first appearance. */
final class TypePrinter {
    private final Map<Integer, Integer> order = new HashMap<>();
    private final Function<Class<?>, String> names;

    TypePrinter(Function<Class<?>, String> names) {
        this.names = names;
    }

    String print(Type<?> whole, int maxLength) {
        StringBuilder out = new StringBuilder();
        Deque<Object> pending = new ArrayDeque<>(List.of(whole));
        while (!pending.isEmpty() && out.length() <= maxLength) {
            Object next = pending.pop();
            if (next instanceof Type<?> type) {
                parts(type).reversed().forEach(pending::push);
            } else {
                out.append(next);
            }
        }
        return out.length() <= maxLength ? out.toString() : out.substring(0, maxLength) + "...";
    }

    /** One level of a type: pieces of text, and the types between them. */
    private Deque<Object> parts(Type<?> type) {
        List<Type<?>> arguments = type.arguments();
        Deque<Object> parts = new ArrayDeque<>();
        if (type.isVariable()) {
            int n = order.computeIfAbsent(type.index(), index -> order.size());
            parts.add((char) ('a' + n % 26) + (n < 26 ? "" : Integer.toString(n / 26)));
        } else if (type.isFunction()) {
            Type<?> from = arguments.getFirst();
            parts.addAll(from.isFunction() ? List.of("(", from, ") -> ") : List.of(from, " -> "));
            parts.add(arguments.getLast());
        } else {
            parts.add(names.apply(type.javaClass()));
            for (int i = 0; i < arguments.size(); i++) {
                parts.addAll(List.of(i == 0 ? "<" : ", ", arguments.get(i)));
            }
            parts.add(arguments.isEmpty() ? "" : ">");
        }
        return parts;
    }
}
