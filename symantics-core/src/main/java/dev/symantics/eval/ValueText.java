package dev.symantics.eval;

import dev.symantics.Source;
import dev.symantics.internal.Literals;
import dev.symantics.notation.Dialect;
import dev.symantics.notation.Token;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The start of a value's text, for {@link Why}. Literals are spelled as the language spells them. A list may share its parts,
 * and its whole text then fill any memory, so collections are written here and not by their {@code toString}.
 */
final class ValueText {
    private static final int MAX_LENGTH = 100;

    private final List<Token<?>> tokens;

    ValueText(Dialect dialect) {
        this.tokens = dialect.tokens();
    }

    String of(Object value) {
        StringBuilder text = new StringBuilder();
        try {
            write(value, text);
        } catch (RuntimeException | StackOverflowError e) {
            // The run never asked for this text, so a host's object that cannot give it must not spoil the result.
            return "<" + value.getClass().getSimpleName() + ">";
        }
        return visible(text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "..." : text);
    }

    /** Text on one line, with nothing in it that a terminal would act on. */
    static String visible(CharSequence text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints()
                .forEach(c -> shown.append(Source.isInvisible(c) ? "\\u%04x".formatted(c) : Character.toString(c)));
        return shown.toString();
    }

    private void write(@Nullable Object value, StringBuilder text) {
        if (text.length() > MAX_LENGTH) {
            return;
        }
        switch (value) {
            case null -> text.append("null");
            case Function<?, ?> ignored -> text.append("<function>");
            case Collection<?> elements -> writeAll(elements, text.append('[')).append(']');
            case Map<?, ?> map -> writeAll(map.entrySet(), text.append('{')).append('}');
            case Map.Entry<?, ?> entry -> {
                write(entry.getKey(), text);
                write(entry.getValue(), text.append(": "));
            }
            case Optional<?> optional ->
                writeAll(
                                optional.stream().toList(),
                                text.append(optional.isEmpty() ? "optional.none(" : "optional.of("))
                        .append(')');
            case String string -> text.append(literal(string.substring(0, Math.min(string.length(), MAX_LENGTH))));
            default -> text.append(literal(value));
        }
    }

    private StringBuilder writeAll(Collection<?> elements, StringBuilder text) {
        for (Iterator<?> rest = elements.iterator(); rest.hasNext() && text.length() <= MAX_LENGTH; ) {
            write(rest.next(), text);
            text.append(rest.hasNext() ? ", " : "");
        }
        return text;
    }

    private String literal(Object value) {
        boolean spellable = !(value instanceof Double real) || Double.isFinite(real);
        return tokens.stream()
                .filter(token -> spellable && token.type().isInstance(value))
                .findFirst()
                .map(token -> token.write(value))
                .orElseGet(() -> value instanceof String string ? Literals.quoted(string) : value.toString());
    }
}
