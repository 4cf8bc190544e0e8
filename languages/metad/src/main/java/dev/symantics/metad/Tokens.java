package dev.symantics.metad;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** The tokens of a source, one at a time, for the parsers. It also counts what they make against the limits. */
final class Tokens {
    private static final Set<String> KEYWORDS = Set.of(
            "kind", "type", "data", "fun", "run", "forall", "exists", "fn", "let", "in", "pack", "open", "case",
            "tycase", "of", "rep", "assert", "cast", "fst", "snd");
    private static final String SYMBOLS = "()[]{}<>~+=|:,.;\\";

    private enum Sort {
        NAME,
        NUMBER,
        KEYWORD_OR_SYMBOL,
        END
    }

    private final Source source;
    private final String text;
    private final Limits limits;

    private Sort sort = Sort.END;
    private String token = "";
    private int start;
    private int end;
    private int previousEnd;
    private boolean startsLine;
    private int lineIndent;

    private int declarationIndent;
    private int openBrackets;
    private int nesting;
    private int forms;

    Tokens(Source source, Limits limits) {
        this.source = source;
        this.text = source.text();
        this.limits = limits;
        advance();
    }

    /** The offset of the current token. */
    int at() {
        return start;
    }

    /** The current keyword or symbol, or the empty string for any other token. */
    String symbol() {
        return sort == Sort.KEYWORD_OR_SYMBOL ? token : "";
    }

    boolean isName() {
        return sort == Sort.NAME;
    }

    boolean isNumber() {
        return sort == Sort.NUMBER;
    }

    boolean isEnd() {
        return sort == Sort.END;
    }

    boolean is(String symbol) {
        return symbol().equals(symbol);
    }

    boolean accept(String symbol) {
        boolean found = is(symbol);
        if (found) {
            advance();
        }
        return found;
    }

    void expect(String symbol) {
        if (!accept(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    Name name() {
        if (!isName()) {
            throw expected("a name");
        }
        Name name = form(new Name(Normalizer.normalize(token, Normalizer.Form.NFC), start));
        advance();
        return name;
    }

    /** Parses any number of names. */
    List<Name> names() {
        List<Name> names = new ArrayList<>();
        while (isName()) {
            names.add(name());
        }
        return names;
    }

    /** Parses one or more of something, with a bar between them, and perhaps one before the first. */
    <T> List<T> alternatives(Supplier<T> one) {
        List<T> all = new ArrayList<>();
        accept("|");
        do {
            all.add(one.get());
        } while (accept("|"));
        return all;
    }

    long number() {
        try {
            long value = Long.parseLong(token);
            advance();
            return value;
        } catch (NumberFormatException e) {
            throw refuse(
                    ProblemKind.LITERAL, Problem.quote(token) + " is not an Int, a whole number of 64 bits", start);
        }
    }

    void startDeclaration() {
        declarationIndent = lineIndent;
    }

    /**
     * Whether the current token may be one more argument. Nothing marks the end of a declaration, so {@code f} and
     * {@code x} on two lines could be one expression or two. They are one only inside brackets, or if the second line is
     * indented further than the declaration.
     */
    boolean mayContinue() {
        return !startsLine || openBrackets > 0 || lineIndent > declarationIndent;
    }

    boolean startsLine() {
        return startsLine;
    }

    /** Parses what stands between two keywords or symbols. */
    <T> T between(String open, Supplier<T> inside, String close) {
        int opened = start;
        expect(open);
        openBrackets++;
        T result = inside.get();
        openBrackets--;
        if (isEnd()) {
            throw refuse(ProblemKind.SYNTAX, "this '" + open + "' has no '" + close + "'", opened);
        }
        expect(close);
        return result;
    }

    void enter() {
        if (++nesting > limits.maxNesting()) {
            throw source.place(limits.tooNested(), start).exception();
        }
    }

    <T> T leave(T parsed) {
        nesting--;
        return parsed;
    }

    /** Counts one node of the tree. */
    <T> T form(T node) {
        if (++forms > limits.maxForms()) {
            throw source.place(limits.tooManyForms(), start).exception();
        }
        Limits.checkInterrupt();
        return node;
    }

    SymanticsException expected(String what) {
        return isEnd()
                ? refuse(ProblemKind.SYNTAX, "expected " + what + ", found the end of the input", previousEnd)
                : refuse(ProblemKind.SYNTAX, "expected " + what + ", found " + Problem.quote(token), start);
    }

    private SymanticsException refuse(ProblemKind kind, String message, int offset) {
        return source.place(Problem.of(kind, message), offset).exception();
    }

    void advance() {
        previousEnd = end;
        skipSpaceAndComments();
        end = start;
        if (start == text.length()) {
            sort = Sort.END;
        } else if (isDigit(start) || (text.charAt(start) == '-' && isDigit(start + 1))) {
            sort = Sort.NUMBER;
            end = endOfWord(start + 1);
        } else if (text.charAt(start) == '_' || Character.isLetter(text.codePointAt(start))) {
            end = endOfWord(start);
            sort = KEYWORDS.contains(text.substring(start, end)) ? Sort.KEYWORD_OR_SYMBOL : Sort.NAME;
        } else if (text.startsWith("->", start) || text.startsWith("=>", start)) {
            sort = Sort.KEYWORD_OR_SYMBOL;
            end += 2;
        } else if (SYMBOLS.indexOf(text.charAt(start)) >= 0) {
            sort = Sort.KEYWORD_OR_SYMBOL;
            end++;
        } else {
            throw strayCharacter();
        }
        token = text.substring(start, end);
    }

    private void skipSpaceAndComments() {
        int lineStart = end == 0 ? 0 : -1;
        boolean inComment = false;
        for (start = end; start < text.length(); start++) {
            char c = text.charAt(start);
            if (c == '\n' || c == '\r') {
                inComment = false;
                lineStart = start + 1;
            } else if (c == '\uFEFF' && start == lineStart) {
                lineStart++; // the byte-order mark of a file that was appended to another is no indentation
            } else if (inComment || text.startsWith("--", start)) {
                inComment = true;
            } else if (!Source.isSpace(c)) {
                break;
            }
        }
        startsLine = lineStart >= 0;
        if (startsLine) {
            lineIndent = start - lineStart;
        }
    }

    private boolean isDigit(int offset) {
        return offset < text.length() && text.charAt(offset) >= '0' && text.charAt(offset) <= '9';
    }

    private int endOfWord(int from) {
        int offset = from;
        while (offset < text.length() && continuesWord(text.codePointAt(offset))) {
            offset = text.offsetByCodePoints(offset, 1);
        }
        return offset;
    }

    private static boolean continuesWord(int c) {
        return c == '\'' || (Character.isUnicodeIdentifierPart(c) && !Source.isInvisible(c));
    }

    private SymanticsException strayCharacter() {
        if (source.isDamaged(start, start + 1)) {
            return source.damage(start).exception();
        }
        int c = text.codePointAt(start);
        String advice = switch (c) {
            case '\u2013', '\u2014', '\u2212' -> "; it is a typographic dash, so write '-' or '--'";
            case '\u2019' -> "; it is a curly quote, so write a straight one";
            case '\u2192' -> "; write '->'";
            case '\u21D2' -> "; write '=>'";
            case '\u27E8', '\u27E9', '\u2329', '\u232A' -> "; write code between '<' and '>'";
            case '#', '/' -> "; a comment starts with '--'";
            case '-', '*' -> "; the only arithmetic is '+'";
            default -> "";
        };
        return refuse(
                ProblemKind.SYNTAX, Problem.quote(Character.toString(c)) + " is not part of Meta-D" + advice, start);
    }
}
