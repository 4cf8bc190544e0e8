package dev.symantics.internal;

import dev.symantics.Source;
import dev.symantics.form.Codec;

/** How literals are written in text: numbers and truth values bare, and all else in quotes, escaped as in JSON. */
public final class Literals {
    private Literals() {}

    public static String text(Codec<?> codec, Object value) {
        String text = codec.write(value);
        boolean bare = switch (codec.spelling()) {
            case INTEGER, BOOLEAN -> true;
            case NUMBER -> Character.isDigit(text.charAt(text.length() - 1));
            case TEXT -> false;
        };
        return bare ? text : quoted(text);
    }

    /** Text in double quotes, on one line, with nothing in it that a terminal would act on. */
    public static String quoted(String text) {
        return quoted(text, '"');
    }

    /** Like {@link #quoted(String)}, in any quotes. */
    public static String quoted(String text, char quote) {
        StringBuilder out = new StringBuilder().append(quote);
        text.codePoints().forEach(c -> {
            switch (c) {
                case '\\' -> out.append("\\\\");
                case '\n' -> out.append("\\n");
                case '\r' -> out.append("\\r");
                case '\t' -> out.append("\\t");
                default -> {
                    out.append(c == quote ? "\\" : "");
                    for (char unit : Character.toChars(c)) {
                        out.append(Source.isInvisible(c) ? "\\u%04x".formatted((int) unit) : unit);
                    }
                }
            }
        });
        return out.append(quote).toString();
    }
}
