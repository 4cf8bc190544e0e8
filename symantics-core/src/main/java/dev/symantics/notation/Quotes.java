package dev.symantics.notation;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.internal.Literals;
import java.util.HexFormat;

/** The two usual ways to put a quote inside quoted text: doubled, or after a backslash. */
record Quotes(char quote) {
    private static final String LETTERS = "bfnrt\\/\"'";
    private static final String MEANINGS = "\b\f\n\r\t\\/\"'";
    private static final int HEX_DIGITS = 4;

    int endOfDoubled(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) == quote) {
            int closing = text.indexOf(quote, end + 1);
            if (closing < 0) {
                return start;
            }
            end = closing + 1;
        }
        return end;
    }

    String writeDoubled(String text) {
        return quote + text.replace("" + quote, "" + quote + quote) + quote;
    }

    String readDoubled(String token) {
        return token.substring(1, token.length() - 1).replace("" + quote + quote, "" + quote);
    }

    int endOfEscaped(String text, int start) {
        if (start == text.length() || text.charAt(start) != quote) {
            return start;
        }
        boolean escaped = false;
        for (int at = start + 1; at < text.length() && "\n\r".indexOf(text.charAt(at)) < 0; at++) {
            if (!escaped && text.charAt(at) == quote) {
                return at + 1;
            }
            escaped = !escaped && text.charAt(at) == '\\';
        }
        return start;
    }

    String writeEscaped(String text) {
        return Literals.quoted(text, quote);
    }

    String readEscaped(String token) {
        StringBuilder out = new StringBuilder();
        int end = token.length() - 1;
        int at = 1;
        while (at < end) {
            char c = token.charAt(at++);
            if (c != '\\') {
                out.append(c);
                continue;
            }
            char escape = token.charAt(at++);
            if (escape == quote) {
                out.append(quote);
            } else if (LETTERS.indexOf(escape) >= 0) {
                out.append(MEANINGS.charAt(LETTERS.indexOf(escape)));
            } else if (escape == 'u' && at + HEX_DIGITS <= end) {
                out.append((char) HexFormat.fromHexDigits(token, at, at + HEX_DIGITS));
                at += HEX_DIGITS;
            } else {
                String message = "there is no escape " + Problem.quote("\\" + escape) + ": write a backslash as \\\\";
                throw Problem.of(ProblemKind.LITERAL, message).exception();
            }
        }
        return out.toString();
    }
}
