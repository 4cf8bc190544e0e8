package com.example.formulas;

import java.math.BigDecimal;

/**
 * What a cell holds, which is known only when a formula runs.
 *
 * @param content a number, text or a truth value. An empty cell holds empty text.
 */
public record Value(Object content) {
    public static final Value EMPTY = new Value("");

    public Value {
        content = switch (content) {
            case Number number -> NumberSym.Meaning.finite(number.doubleValue());
            case String text -> text;
            case Boolean truth -> truth;
            default -> throw new IllegalArgumentException("a cell holds a number, text or a truth value");
        };
    }

    /** A number as a spreadsheet shows it: {@code 4} and not {@code 4.0}. */
    static String digits(double number) {
        BigDecimal exact = BigDecimal.valueOf(number).stripTrailingZeros();
        return Math.abs(exact.scale()) < 20 ? exact.toPlainString() : exact.toString();
    }

    /** The value as its cell shows it. */
    public String text() {
        return switch (content) {
            case Double number -> digits(number);
            case Boolean truth -> truth ? "TRUE" : "FALSE";
            default -> content.toString();
        };
    }

    /** The value as a formula would write it. */
    @Override
    public String toString() {
        return content instanceof String text ? ValueSym.TEXT.write(text) : text();
    }
}
