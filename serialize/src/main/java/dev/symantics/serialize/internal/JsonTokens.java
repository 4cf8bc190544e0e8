package dev.symantics.serialize.internal;

import dev.symantics.Problem;
import dev.symantics.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;

/** Finds where the tokens of a JSON text lie, which Gson does not tell. A plain and sound input never needs it. */
final class JsonTokens {
    /** A path keeps so many steps at each end. */
    private static final int PATH_STEPS = 32;

    private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\/bfnrt]|u[0-9a-fA-F]{4})");
    private static final String SEPARATORS = ",:";
    private static final String BRACKETS = "[]{}";

    /** An array or object that is open, with how many of its keys and values have started. */
    private static final class Level {
        private final boolean object;
        private int items;
        private int key;

        Level(boolean object) {
            this.object = object;
        }
    }

    private final Source source;
    private final String text;
    private final List<Level> levels = new ArrayList<>();
    private int previousStart;
    private int previousEnd;
    private int start;

    private JsonTokens(Source source) {
        this.source = source;
        this.text = source.text();
        this.start = tokenAfter(0);
    }

    /** Stands at the token of a given number. */
    static JsonTokens at(Source source, int place) {
        JsonTokens tokens = new JsonTokens(source);
        for (int i = 0; i < place && tokens.start < tokens.text.length(); i++) {
            tokens.advance();
        }
        return tokens;
    }

    /** The numbers of the tokens that have a damaged character in them. */
    static BitSet damaged(Source source) {
        return source.isDamaged(0, source.text().length()) ? where(source, source::isDamaged) : new BitSet(0);
    }

    /** The numbers of the strings that are sound JSON, if any of them may spell half of a surrogate pair. */
    static BitSet soundIfEscaped(Source source) {
        String text = source.text();
        return text.contains("\\u")
                ? where(source, (start, end) -> text.charAt(start) == '"' && isSoundString(text, start))
                : new BitSet(0);
    }

    static boolean isSoundString(String text, int start) {
        return text.startsWith("\"", endOfSoundPart(text, start));
    }

    /** The closing quote of a string, or the first thing before that which JSON does not allow. */
    static int endOfSoundPart(String text, int start) {
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != '"' && text.charAt(at) >= ' ') {
            if (text.charAt(at) != '\\') {
                at++;
            } else if (ESCAPE.matcher(text).region(at, text.length()).lookingAt()) {
                at += 2;
            } else {
                break;
            }
        }
        return at;
    }

    private static BitSet where(Source source, BiPredicate<Integer, Integer> startAndEnd) {
        BitSet places = new BitSet();
        JsonTokens tokens = new JsonTokens(source);
        for (int place = 0; tokens.start < tokens.text.length(); place++) {
            int end = endOf(tokens.text, tokens.start);
            places.set(place, startAndEnd.test(tokens.start, end));
            tokens.start = tokens.tokenAfter(end);
        }
        return places;
    }

    /** The text with a plain space for each other kind, such as a non-breaking one, that stands between tokens. */
    static String withPlainSpaces(String text) {
        int plain = 0;
        while (plain < text.length() && !isOddSpace(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i = chars[i] == '"' ? endOf(text, i) : i + 1) {
            chars[i] = isOddSpace(chars[i]) ? ' ' : chars[i];
        }
        return new String(chars);
    }

    /** The end of the token that starts at an offset. */
    static int endOf(String text, int start) {
        int end = start + 1;
        if (text.charAt(start) == '"') {
            while (end < text.length() && text.charAt(end) != '"') {
                end += text.charAt(end) == '\\' ? 2 : 1;
            }
            return Math.min(end + 1, text.length());
        }
        while (!endsWord(text.charAt(start)) && end < text.length() && !endsWord(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Where the token before this one starts. */
    int previousStart() {
        return previousStart;
    }

    int previousEnd() {
        return previousEnd;
    }

    /** The bracket that would close what is open, or nothing. */
    String closer() {
        return levels.isEmpty() ? "" : levels.getLast().object ? "}" : "]";
    }

    /** What must part this token from the one before, unless it is a closing bracket. */
    String separator() {
        return levels.isEmpty() || levels.getLast().items == 0 ? "" : isAfterKey() ? ":" : ",";
    }

    boolean isAtKey() {
        return closer().equals("}") && !isAfterKey();
    }

    Problem damage() {
        return source.damage(start).atPath(path());
    }

    Problem locate(Problem problem) {
        return locate(problem, start);
    }

    Problem locate(Problem problem, int offset) {
        return source.place(problem, offset).atPath(path());
    }

    private boolean isAfterKey() {
        return levels.getLast().object && levels.getLast().items % 2 == 1;
    }

    private void advance() {
        char first = text.charAt(start);
        if (first == ']' || first == '}') {
            levels.removeLast();
        } else if (!levels.isEmpty()) {
            levels.getLast().key = isAtKey() ? start : levels.getLast().key;
            levels.getLast().items++;
        }
        if (first == '[' || first == '{') {
            levels.add(new Level(first == '{'));
        }
        previousStart = start;
        previousEnd = endOf(text, start);
        start = tokenAfter(previousEnd);
    }

    private int tokenAfter(int offset) {
        int next = offset;
        while (next < text.length() && isBetweenTokens(text.charAt(next))) {
            next++;
        }
        return next;
    }

    private String path() {
        StringBuilder path = new StringBuilder("$");
        for (int i = 0; i < levels.size(); i++) {
            Level level = levels.get(i);
            boolean last = i == levels.size() - 1;
            if (i >= PATH_STEPS && i < levels.size() - PATH_STEPS) {
                path.append(i == PATH_STEPS ? "..." : "");
            } else if (!level.object) {
                path.append('[').append(last ? level.items : level.items - 1).append(']');
            } else if (!last || isAfterKey()) {
                String key = text.substring(level.key + 1, endOf(text, level.key) - 1);
                path.append(key.matches("\\w{1,60}") ? "." + key : "[" + Problem.quote(key) + "]");
            }
        }
        return path.toString();
    }

    private static boolean isOddSpace(char c) {
        return (c < ' ' || c > '~') && c != '\n' && c != '\r' && c != '\t' && Source.isSpace(c);
    }

    private static boolean isBetweenTokens(char c) {
        return Source.isSpace(c) || SEPARATORS.indexOf(c) >= 0;
    }

    /** As in Gson, a number or a word also ends where a comment starts, and at a few other signs. */
    private static boolean endsWord(char c) {
        return isBetweenTokens(c) || BRACKETS.indexOf(c) >= 0 || "\"/#\\;=".indexOf(c) >= 0;
    }
}
