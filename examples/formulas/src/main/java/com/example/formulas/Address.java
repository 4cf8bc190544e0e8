package com.example.formulas;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The name of a cell, such as {@code B3} or {@code $B$3}. A dollar sign matters only to a spreadsheet that copies the
 * formula, so it is kept, and changes no value.
 */
public record Address(String text) {
    static final String SPELLING = "\\$?[A-Za-z]{1,3}\\$?[1-9][0-9]{0,6}";

    private static final Pattern VALID = Pattern.compile(SPELLING);

    public Address {
        if (!VALID.matcher(text).matches()) {
            throw new IllegalArgumentException("a cell is named by letters and a row, as B3 is");
        }
        text = text.toUpperCase(Locale.ROOT);
    }

    /** A is 1, Z is 26, and AA is 27. */
    int column() {
        return text.chars().filter(Character::isLetter).reduce(0, (column, letter) -> column * 26 + letter - 'A' + 1);
    }

    int row() {
        return text.chars().filter(Character::isDigit).reduce(0, (row, digit) -> row * 10 + digit - '0');
    }

    /** Whether this cell is in the rectangle that has the two others at opposite corners. */
    boolean isWithin(Address from, Address to) {
        return isBetween(column(), from.column(), to.column()) && isBetween(row(), from.row(), to.row());
    }

    private static boolean isBetween(int n, int a, int b) {
        return Math.min(a, b) <= n && n <= Math.max(a, b);
    }

    @Override
    public String toString() {
        return text;
    }
}
