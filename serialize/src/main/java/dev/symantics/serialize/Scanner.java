package dev.symantics.serialize;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import dev.symantics.serialize.internal.Typography;
import java.util.List;

/** Cuts text, trees and types into tokens, one at a time. A place is an offset in the source. */
final class Scanner {
    /** The kinds of token. */
    enum Sort {
        WORD,
        NUMBER,
        STRING,
        SYMBOL,
        END
    }

    private final Source source;
    private final String text;
    private final List<String> symbols;
    private Sort sort = Sort.END;
    private String token = "";
    private int previousEnd;
    private int start;
    private int end;

    /** Stands at the first token. A symbol is the first of {@code symbols} that fits, or else one character. */
    Scanner(Source source, List<String> symbols) {
        this(source, symbols, 0);
    }

    private Scanner(Source source, List<String> symbols, int offset) {
        this.source = source;
        this.text = source.text();
        this.symbols = symbols;
        moveTo(offset);
    }

    /** Stands at the first token of an input that must have one. */
    static Scanner ofInput(Source source, List<String> symbols) {
        Scanner scanner = new Scanner(source, symbols);
        if (scanner.sort == Sort.END) {
            String comments = source.text().contains("#") ? ", but for comments" : "";
            throw Problem.of(ProblemKind.INPUT, "the input is empty" + comments).exception();
        }
        return scanner;
    }

    /** The first offset from this one on that is neither space nor in a comment. */
    static int pastBlanks(String text, int offset) {
        int at = offset;
        for (boolean comment = false; at < text.length(); at++) {
            char c = text.charAt(at);
            comment = c == '#' || (comment && !endsLine(c));
            if (!comment && !Source.isSpace(c)) {
                break;
            }
        }
        return at;
    }

    /** A scanner that stands at the token after this one, to look ahead with. */
    Scanner ahead() {
        return new Scanner(source, symbols, end);
    }

    Sort sort() {
        return sort;
    }

    /** The token as it is written, a string with its quotes. */
    String token() {
        return token;
    }

    int place() {
        return start;
    }

    boolean is(String wanted) {
        return token.equals(wanted);
    }

    /** Whether a round bracket opens after this token, with no space between. */
    boolean touchesBracket() {
        return text.startsWith("(", end);
    }

    /** Takes this token, whatever it is. */
    String next() {
        String taken = token;
        moveTo(end);
        return taken;
    }

    boolean take(String wanted) {
        boolean found = is(wanted);
        if (found) {
            moveTo(end);
        }
        return found;
    }

    /** Takes some signs even from a longer symbol, as the end of a type must from {@code >=}. */
    boolean takeSigns(String signs) {
        boolean found = text.startsWith(signs, start);
        if (found) {
            moveTo(start + signs.length());
        }
        return found;
    }

    void expect(String wanted) {
        if (!take(wanted)) {
            throw expected(Problem.quote(wanted));
        }
    }

    void expectEnd(String what) {
        if (sort != Sort.END) {
            throw expected(what);
        }
    }

    String word(String what) {
        if (sort != Sort.WORD) {
            throw expected(what);
        }
        return next();
    }

    /** Takes a string, and gives what it spells. */
    String string(String what, Escapes escapes) {
        if (sort != Sort.STRING) {
            throw expected(what);
        }
        int place = start;
        return escapes.decode(next(), (problem, index) -> source.place(problem, place + index));
    }

    /** The failure of finding this token where {@code what} should be. */
    SymanticsException expected(String what) {
        return expected(what, "");
    }

    SymanticsException expected(String what, String remark) {
        if (sort == Sort.END) {
            return syntax("expected " + what + ", found the end of the input", previousEnd);
        } else if (Typography.isCurlyQuote(text.charAt(start))) {
            return syntax(Typography.CURLY_QUOTE, start);
        } else if (Typography.isDash(text.charAt(start))) {
            return syntax(Typography.DASH, start);
        } else if (isAtForeignComment()) {
            return syntax("a comment starts with #", start);
        } else if (text.startsWith("```", start)) {
            return syntax("this is a Markdown fence: remove its line", start);
        } else if (text.startsWith("\u001B[", start)) {
            return syntax("this is a terminal's colour code: save the text without colours", start);
        }
        return syntax("expected " + what + ", found " + Problem.quote(token) + remark, start);
    }

    boolean isAtForeignComment() {
        return text.startsWith("//", start) || text.startsWith("/*", start);
    }

    SymanticsException syntax(String message, int place) {
        return failure(Problem.of(ProblemKind.SYNTAX, message), place);
    }

    SymanticsException failure(Problem problem, int place) {
        return source.place(problem, place).exception();
    }

    private void moveTo(int offset) {
        previousEnd = offset;
        start = pastBlanks(text, offset);
        sort = start == text.length() ? Sort.END : sortOf(text.codePointAt(start));
        end = switch (sort) {
            case WORD -> endOfWord(start);
            case NUMBER -> endOfNumber();
            case STRING -> endOfString();
            case SYMBOL -> endOfSymbol();
            case END -> start;
        };
        if (source.isDamaged(start, end)) {
            throw source.damage(start).exception();
        }
        token = sort == Sort.WORD ? Variables.normal(text.substring(start, end)) : text.substring(start, end);
    }

    private static Sort sortOf(int first) {
        if (Character.isLetter(first) || first == '_') {
            return Sort.WORD;
        }
        return isDigit(first) ? Sort.NUMBER : first == '"' ? Sort.STRING : Sort.SYMBOL;
    }

    private int endOfWord(int from) {
        int at = from;
        while (at < text.length() && continuesWord(text.codePointAt(at))) {
            at += Character.charCount(text.codePointAt(at));
        }
        return at;
    }

    private boolean continuesWord(int c) {
        return switch (Character.getType(c)) {
            case Character.NON_SPACING_MARK,
                    Character.COMBINING_SPACING_MARK,
                    Character.ENCLOSING_MARK,
                    Character.LETTER_NUMBER,
                    Character.OTHER_NUMBER -> true;
            default -> Character.isLetterOrDigit(c) || c == '_' || (c == '\'' && !symbols.contains("'"));
        };
    }

    /** Letters that touch a number are part of it, so that {@code 2x} is a bad number and not an application. */
    private int endOfNumber() {
        int at = endOfWord(start);
        while (at + 1 < text.length() && isDigit(text.charAt(at + 1)) && joinsDigits(at)) {
            at = endOfWord(at + 1);
        }
        return at;
    }

    private boolean joinsDigits(int at) {
        char c = text.charAt(at);
        return c == '.' || ((c == '+' || c == '-') && "eE".indexOf(text.charAt(at - 1)) >= 0);
    }

    private int endOfString() {
        int at = start + 1;
        for (boolean escaped = false; at < text.length() && !endsLine(text.charAt(at)); at++) {
            if (!escaped && text.charAt(at) == '"') {
                return at + 1;
            }
            escaped = !escaped && text.charAt(at) == '\\';
        }
        int curly = Typography.curlyQuoteIn(text, start, at);
        throw curly >= 0 ? syntax(Typography.CURLY_QUOTE, curly) : syntax(Typography.UNCLOSED, start);
    }

    private int endOfSymbol() {
        for (String symbol : symbols) {
            if (text.startsWith(symbol, start)) {
                return start + symbol.length();
            }
        }
        return start + Character.charCount(text.codePointAt(start));
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static boolean endsLine(char c) {
        return c == '\n' || c == '\r';
    }
}
