package dev.symantics.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes the pattern of a {@code @Mixfix} apart. For a form {@code all(list, test)}, the pattern {@code
 * "$list.all(#test, $test)"} gives hole 0, the words {@code .all(}, variable 0 of parameter 1, a comma, hole 1 and a
 * bracket.
 */
final class PatternReader {
    private static final Pattern HOLE = Pattern.compile("([$#])(" + Words.NAME + ")");

    private final Model.Signature form;
    private final List<Template.Piece> pieces = new ArrayList<>();

    /** For each parameter, how many of its variables the pattern has had so far. */
    private final int[] variables;

    private final boolean[] filled;

    PatternReader(Model.Signature form) {
        this.form = form;
        this.variables = new int[form.names().size()];
        this.filled = new boolean[form.names().size()];
    }

    /** A pattern's holes and variables as they are written, such as {@code $list} and {@code #test}. */
    static List<String> holesOf(String pattern) {
        return HOLE.matcher(pattern).results().map(MatchResult::group).toList();
    }

    List<Template.Piece> read(String pattern) {
        int from = 0;
        for (Matcher hole = HOLE.matcher(pattern); hole.find(); from = hole.end()) {
            String before = pattern.substring(from, hole.start());
            int index = form.names().indexOf(hole.group(2));
            require(index >= 0, "'" + hole.group() + "' in the pattern names no parameter: use one of " + form.names());
            require(!form.isInput(index), "the text leaves out an @Input: remove '" + hole.group() + "'");
            require(!filled[index], "remove '" + hole.group() + "' after '$" + hole.group(2) + "' in the pattern");
            boolean variable = hole.group(1).equals("#");
            if (!before.isBlank()) {
                words(before);
            } else if (!pieces.isEmpty()) {
                require(
                        variable
                                ? isShared(before, index)
                                : form.phraseAt(index).isPresent(),
                        "put a word before '" + hole.group()
                                + "' in the pattern, so that a reader can tell where it starts");
                if (!before.isEmpty()) {
                    words(before);
                }
            }
            if (variable) {
                pieces.add(new Template.Variable(index, variables[index]++));
            } else {
                hole(index);
            }
        }
        if (!pattern.substring(from).isBlank()) {
            words(pattern.substring(from));
        }
        require(!pieces.isEmpty(), "the pattern is empty: give it a word");
        for (int i : form.written()) {
            require(
                    filled[i],
                    "the pattern leaves out a parameter: add '$" + form.names().get(i) + "' to it");
        }
        return List.copyOf(pieces);
    }

    private boolean isShared(String before, int parameter) {
        return before.isEmpty() && pieces.getLast() instanceof Template.Variable last && last.parameter() != parameter;
    }

    private void hole(int index) {
        String name = form.names().get(index);
        int count = form.parameters().get(index) instanceof Model.Binder binder
                ? binder.variables().size()
                : 0;
        require(
                variables[index] == count,
                count == 0
                        ? "'" + name + "' binds no variable: remove '#" + name + "' from the pattern"
                        : "write '#" + name + "' " + count + " times before '$" + name
                                + "' in the pattern, once for each of its variables");
        filled[index] = true;
        pieces.add(new Template.Hole(index));
    }

    private void words(String text) {
        // A field is called whatever its record calls it, be that x0 or _1.
        boolean field = Mirrors.has(form.method(), Api.FIELD);
        require(
                Words.canBeFixedText(text)
                        && (field || Words.tokensOf(text).stream().noneMatch(Words::isVariableName)),
                "'" + text + "' cannot be part of a pattern: use no quote, line break, number or name like x0");
        pieces.add(new Template.Words(text));
    }

    private void require(boolean condition, String message) {
        if (!condition) {
            throw new Mistake(form.method(), message);
        }
    }
}
