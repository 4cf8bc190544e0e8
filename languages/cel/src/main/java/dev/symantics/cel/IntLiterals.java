package dev.symantics.cel;

/** CEL's literals of type {@code Int}: decimal, or hexadecimal after {@code 0x}. */
final class IntLiterals {
    static final String REGEX = "0x[0-9a-fA-F]+|[0-9]+";

    private IntLiterals() {}

    /** The text may start with a minus sign, without which the least integer could not be written. */
    static long read(String text) {
        String digits = text.replace("0x", "");
        return Long.parseLong(digits, digits.length() == text.length() ? 10 : 16);
    }
}
