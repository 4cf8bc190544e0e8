package dev.symantics.serialize.internal.grammar;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.internal.tree.Locator;
import dev.symantics.notation.Token;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What may follow a backslash in a string. */
public enum Escapes {
    /** Those of JSON, which text uses too. */
    JSON("[\"\\\\/bfnrt]|u(?<hex>\\p{XDigit}{4})"),
    /** Those that Haskell's {@code show} writes, which is how the paper stores its trees. */
    HASKELL("[\"\\\\'&abfnrtv]|x(?<hex>\\p{XDigit}{1,6}+)(?!\\p{XDigit})|[0-9]{1,7}+(?![0-9])|DEL|"
            + String.join("|", Control.NAMES));

    /** Finds the end of a string, in either kind of escapes. */
    static final Token<String> IN_DOUBLE_QUOTES = Token.escaped('"');

    private static final String LETTERS = "abfnrtv";
    private static final String MEANINGS = "\007\b\f\n\r\t\013";

    private final Pattern pattern;

    Escapes(String alternatives) {
        this.pattern = Pattern.compile(alternatives);
    }

    /** A string as Haskell reads it, on one line, with nothing in it that a terminal would act on. */
    public static void appendHaskell(StringBuilder out, String text) {
        out.append('"');
        boolean afterNumber = false;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            out.append(afterNumber && c >= '0' && c <= '9' ? "\\&" : "");
            afterNumber = Source.isInvisible(c) && MEANINGS.indexOf(c) < 0;
            if (afterNumber) {
                out.append('\\').append(c);
            } else if (MEANINGS.indexOf(c) >= 0) {
                out.append('\\').append(LETTERS.charAt(MEANINGS.indexOf(c)));
            } else {
                out.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
            }
        }
        out.append('"');
    }

    /** What a string in quotes spells. The locator's places are indices in it. */
    public String decode(String quoted, Locator locator) {
        int end = quoted.length() - 1;
        if (quoted.indexOf('\\') < 0) {
            return quoted.substring(1, end);
        }
        StringBuilder out = new StringBuilder();
        Matcher escape = pattern.matcher(quoted);
        int from = 1;
        for (int at = quoted.indexOf('\\'); at >= 0; at = quoted.indexOf('\\', from)) {
            if (!escape.region(at + 1, end).lookingAt() || codePointOf(escape) > Character.MAX_CODE_POINT) {
                Problem problem = Problem.of(ProblemKind.SYNTAX, "there is no such escape: write a backslash as \\\\");
                throw locator.locate(problem, at).exception();
            }
            out.append(quoted, from, at);
            out.append(escape.group().equals("&") ? "" : Character.toString(codePointOf(escape)));
            from = escape.end();
        }
        return out.append(quoted, from, end).toString();
    }

    private static int codePointOf(Matcher escape) {
        String text = escape.group();
        char first = text.charAt(0);
        if (escape.group("hex") != null) {
            return Integer.parseInt(escape.group("hex"), 16);
        } else if (Character.isDigit(first)) {
            return Integer.parseInt(text);
        } else if (Character.isUpperCase(first)) {
            return text.equals("DEL") ? 0x7F : Control.NAMES.indexOf(text);
        }
        return LETTERS.indexOf(first) >= 0 ? MEANINGS.charAt(LETTERS.indexOf(first)) : first;
    }

    /** ASCII's names for its first characters, in order. */
    private static final class Control {
        static final List<String> NAMES = List.of(
                "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR", "SO", "SI",
                "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS", "RS",
                "US", "SP");
    }
}
