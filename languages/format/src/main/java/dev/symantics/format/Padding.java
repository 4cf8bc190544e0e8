package dev.symantics.format;

import java.util.regex.Pattern;

/** What a {@link Width} means to each of the three interpreters. */
final class Padding {
    // Each leaves at least one character, since the value itself may be a space or a zero.
    private static final Pattern SPACES_BEFORE = Pattern.compile("(?s)^ +(?=.)");
    private static final Pattern ZEROS_BEFORE = Pattern.compile("^([-+]?)0+(?=[0-9])");

    private Padding() {}

    static <X> Spelling<X> around(Spelling<X> bare, Width width) {
        String name = bare.name() + (width.columns() == 1 ? "" : " in " + width.columns() + " columns");
        boolean mayBeEmpty = bare.syntax().matcher("").matches();
        return new Spelling<>(
                name,
                x -> pad(width, bare.show().apply(x)),
                bare.syntax(),
                bare.value(),
                bare.inRange(),
                width.columns(),
                text -> mayBeEmpty && text.chars().allMatch(c -> c == ' ') ? "" : unpad(width, text));
    }

    /**
     * The flag and width in C of a number or a character. Those always fill one column, so a width of 1 is left out.
     */
    static String flags(Width width) {
        return width.columns() == 1 ? "" : flagAndWidth(width);
    }

    static String flagAndWidth(Width width) {
        return switch (width) {
            case Width.Right(int columns) -> String.valueOf(columns);
            case Width.Left(int columns) -> "-" + columns;
            case Width.Zeros(int columns) -> "0" + columns;
        };
    }

    private static String pad(Width width, String text) {
        int missing = Math.max(0, width.columns() - text.length());
        int sign = text.startsWith("-") ? 1 : 0;
        return switch (width) {
            case Width.Left left -> text + " ".repeat(missing);
            case Width.Zeros zeros
            when Character.isDigit(text.charAt(sign)) ->
                text.substring(0, sign) + "0".repeat(missing) + text.substring(sign);
            // As in C, inf and nan get spaces for zeros.
            default -> " ".repeat(missing) + text;
        };
    }

    private static String unpad(Width width, String text) {
        return switch (width) {
            case Width.Left left -> withoutSpacesAfter(text);
            case Width.Zeros zeros
            when !text.startsWith(" ") -> ZEROS_BEFORE.matcher(text).replaceFirst("$1");
            default -> SPACES_BEFORE.matcher(text).replaceFirst("");
        };
    }

    private static String withoutSpacesAfter(String text) {
        int end = text.length();
        while (end > 1 && text.charAt(end - 1) == ' ') {
            end--;
        }
        return text.substring(0, end);
    }
}
