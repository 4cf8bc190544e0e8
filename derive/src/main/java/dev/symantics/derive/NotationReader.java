package dev.symantics.derive;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;

/** Reads how a form is written in text, as the expression that makes its {@code Notation}. */
record NotationReader(Mirrors mirrors, Model.Signature form) {
    private static final String WORD = "\\p{L}[\\p{L}\\p{M}\\p{N}_]*";
    private static final String OPERATOR = "[\\p{Sm}\\p{So}!%&*/?@^.:;$-]+";
    private static final Pattern HOLE = Pattern.compile("([$#])(" + WORD + ")");

    /** What the text syntax itself uses. */
    private static final Set<String> TAKEN = Set.of("->", "=", ":", ".", "let", "in", "true", "false");

    Optional<CodeBlock> read() {
        List<CodeBlock> notations = Stream.of(
                        mirrors.annotation(method(), Api.INFIX).map(this::infix),
                        mirrors.annotation(method(), Api.PREFIX).map(this::prefix),
                        mirrors.annotation(method(), Api.MIXFIX).map(this::mixfix),
                        mirrors.annotation(method(), Api.BARE).map(values -> bare()))
                .flatMap(Optional::stream)
                .toList();
        require(notations.size() <= 1, "a form has one notation: keep one of @Infix, @Prefix, @Mixfix and @Bare");
        return notations.stream().findFirst();
    }

    private CodeBlock infix(Map<String, Object> values) {
        require(takesTerms(2), "@Infix is for a form of exactly two terms: remove it, or use @Mixfix");
        Object precedence = values.get("precedence");
        require(precedence instanceof Integer n && n >= 1 && n <= 9, "give @Infix a precedence from 1 to 9");
        return make("Infix", "$S, $L", symbol(values), String.valueOf(precedence));
    }

    private CodeBlock prefix(Map<String, Object> values) {
        require(takesTerms(1), "@Prefix is for a form of exactly one term: remove it, or use @Mixfix");
        return make("Prefix", "$S, $S", symbol(values), String.valueOf(values.get("joins")));
    }

    private CodeBlock bare() {
        if (takesTerms(2)) {
            return make("Application", "");
        }
        require(
                form.parameters().size() == 1
                        && form.parameters().getFirst() instanceof Model.Literal literal
                        && literal.codec().isEmpty()
                        && Mirrors.nameOf(literal.type()).matches("java\\.lang\\.(Long|Boolean|String)"),
                "@Bare is for a form of one long, boolean or String, or of two terms: remove it");
        return make("Literal", "");
    }

    private String symbol(Map<String, Object> values) {
        String symbol = String.valueOf(values.get("symbol"));
        require(
                symbol.matches(WORD + "|" + OPERATOR) && !TAKEN.contains(symbol) && !Clashes.isVariableName(symbol),
                "'" + symbol + "' cannot be an operator: use one word, or punctuation with no bracket, quote, comma,"
                        + " backslash or #, and none of -> = : . let in true false");
        return symbol;
    }

    private CodeBlock mixfix(Map<String, Object> values) {
        String pattern = String.valueOf(values.get("value"));
        List<String> names =
                method().getParameters().stream().map(Object::toString).toList();
        int[] variables = new int[names.size()];
        boolean[] filled = new boolean[names.size()];
        List<CodeBlock> pieces = new ArrayList<>();
        int from = 0;
        for (Matcher hole = HOLE.matcher(pattern); hole.find(); from = hole.end()) {
            require(
                    !pattern.substring(from, hole.start()).isBlank(),
                    "put a word before '" + hole.group()
                            + "' in the pattern, so that a reader can tell where it starts");
            pieces.add(words(pattern.substring(from, hole.start())));
            int index = names.indexOf(hole.group(2));
            require(index >= 0, "'" + hole.group() + "' in the pattern names no parameter: use one of " + names);
            require(!filled[index], "remove '" + hole.group() + "' after '$" + hole.group(2) + "' in the pattern");
            int count = form.parameters().get(index) instanceof Model.Binder binder
                    ? binder.variables().size()
                    : 0;
            if (hole.group(1).equals("#")) {
                pieces.add(make("Variable", "$L, $L", index, variables[index]++));
            } else {
                require(
                        variables[index] == count,
                        "write '#" + hole.group(2) + "' " + count + " times before '" + hole.group()
                                + "' in the pattern, once for each of its variables");
                filled[index] = true;
                pieces.add(make("Hole", "$L", index));
            }
        }
        if (!pattern.substring(from).isBlank()) {
            pieces.add(words(pattern.substring(from)));
        }
        require(!pieces.isEmpty(), "the pattern is empty: give it a word");
        for (int i = 0; i < filled.length; i++) {
            require(filled[i], "the pattern leaves out a parameter: add '$" + names.get(i) + "' to it");
        }
        String first = pattern.strip();
        require(
                first.startsWith("\\") || (!first.matches("(?s)[()\\[\\],].*") && !TAKEN.contains(firstWord(first))),
                "start the pattern with a word or operator of its own");
        return make(
                "Mixfix",
                "$T.of($Z$L), $L",
                List.class,
                CodeBlock.join(pieces, ",$W"),
                String.valueOf(values.get("recursive")));
    }

    /** The word or operator by which a reader knows a pattern. */
    static String firstWord(String pattern) {
        Matcher first = Pattern.compile(WORD + "|\\\\|[^\\s\\p{L}$#(\\[]+").matcher(pattern);
        return first.find() ? first.group() : pattern;
    }

    private CodeBlock words(String text) {
        require(
                !text.matches("(?s).*([#\"\\p{Cntrl}]|(?<![\\p{L}\\p{N}_])\\d).*")
                        && Stream.of(text.split("[^\\p{L}\\p{N}_]+")).noneMatch(Clashes::isVariableName),
                "'" + text + "' cannot be part of a pattern: use no #, quote, line break, number or name like x0");
        return make("Words", "$S", text);
    }

    private boolean takesTerms(int count) {
        return form.parameters().size() == count && form.parameters().stream().allMatch(Model.Single.class::isInstance);
    }

    private static CodeBlock make(String notation, String format, Object... arguments) {
        return CodeBlock.of("new $T($L)", Api.NOTATION.nestedClass(notation), CodeBlock.of(format, arguments));
    }

    private void require(boolean condition, String message) {
        if (!condition) {
            throw new Mistake(method(), message);
        }
    }

    private ExecutableElement method() {
        return form.method();
    }
}
