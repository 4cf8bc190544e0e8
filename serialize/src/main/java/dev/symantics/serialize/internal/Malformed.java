package dev.symantics.serialize.internal;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import dev.symantics.form.Codec;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says why Gson stopped, in the words of someone who edits the file. It looks at what follows the last good token. */
final class Malformed {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9][0-9]*+)(\\.[0-9]++)?([eE][+-]?[0-9]++)?");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\/bfnrt]|u[0-9a-fA-F]{4})");

    /** Gson takes no number longer than its buffer. */
    private static final int LONGEST_NUMBER = 1_000;

    private final Source source;
    private final String text;
    private final JsonTokens tokens;

    private Malformed(Source source, JsonTokens tokens) {
        this.source = source;
        this.text = source.text();
        this.tokens = tokens;
    }

    static Problem diagnose(Source source, int place) {
        if (source.text().chars().allMatch(Source::isSpace)) {
            return Problem.of(ProblemKind.INPUT, "the input is empty");
        }
        return new Malformed(source, JsonTokens.at(source, place)).diagnose();
    }

    private Problem diagnose() {
        String separator = tokens.separator();
        int first = pastSpaces(tokens.previousEnd());
        boolean separated = text.startsWith(separator, first);
        int next = separated ? pastSpaces(first + separator.length()) : first;
        if (next == text.length()) {
            return syntax("the input ends before the closing '" + tokens.closer() + "'", tokens.previousEnd());
        }
        char c = text.charAt(next);
        int end = JsonTokens.endOf(text, next);
        String found = Problem.quote(text.substring(next, end));
        if (c == '#' || text.startsWith("//", next) || text.startsWith("/*", next)) {
            return syntax("JSON has no comments: remove this one, or make it a key of the envelope", next);
        } else if (c != '"' && source.isDamaged(next, end)) {
            return source.damage(next);
        } else if (tokens.closer().isEmpty() && tokens.previousEnd() > 0) {
            return syntax("there is trailing text after the end of the JSON: " + found, next);
        } else if (Typography.isCurlyQuote(c)) {
            return syntax(Typography.CURLY_QUOTE, next);
        } else if (!separated) {
            String closer = separator.equals(",") ? " or '" + tokens.closer() + "'" : "";
            return syntax("expected '" + separator + "'" + closer + ", found " + found, next);
        } else if (separator.equals(",") && (c == ']' || c == '}')) {
            return syntax("JSON allows no trailing comma: remove it", first);
        } else if (c == '\'') {
            return syntax("JSON has no single quotes: write \"", next);
        } else if (c == '"') {
            return string(next);
        }
        return tokens.isAtKey() ? syntax("expected a key in double quotes, found " + found, next) : word(next, end);
    }

    private Problem string(int start) {
        Matcher escape = ESCAPE.matcher(text);
        for (int i = start + 1; i < text.length() && "\"\r\n".indexOf(text.charAt(i)) < 0; i++) {
            char c = text.charAt(i);
            if (Typography.isCurlyQuote(c) && text.startsWith(",", i + 1)) {
                return syntax(Typography.CURLY_QUOTE, i);
            } else if (c < ' ') {
                return syntax("a string cannot hold " + Problem.quote(String.valueOf(c)) + " unescaped", i);
            } else if (c == '\\' && !escape.region(i++, text.length()).lookingAt()) {
                return syntax("JSON has no such escape: write a backslash as \\\\", i - 1);
            }
        }
        return syntax("this string is not closed on its line", start);
    }

    private Problem word(int start, int end) {
        String word = text.substring(start, end);
        if (Typography.isDash(word.charAt(0))) {
            return syntax(Typography.DASH, start);
        } else if (!NUMBER.matcher(word).matches()) {
            String hint = Character.isLetter(word.charAt(0)) ? ": a string needs double quotes" : "";
            return syntax("expected a JSON value, found " + Problem.quote(word) + hint, start);
        } else if (word.length() > LONGEST_NUMBER) {
            String message = Problem.quote(word) + " is past the number limit of 1,000 digits outside quotes";
            return tokens.locate(Problem.of(ProblemKind.LIMIT, message), start);
        }
        // Gson also stops at some integers that overflow.
        return SymanticsException.catching(() -> Codec.standard(Long.class).read(word))
                .fold(
                        problem -> tokens.locate(problem, start),
                        number -> syntax("unexpected text after " + Problem.quote(word), end));
    }

    private int pastSpaces(int offset) {
        int next = offset;
        while (next < text.length() && Source.isSpace(text.charAt(next))) {
            next++;
        }
        return next;
    }

    private Problem syntax(String message, int offset) {
        return tokens.locate(Problem.of(ProblemKind.SYNTAX, message), offset);
    }
}
