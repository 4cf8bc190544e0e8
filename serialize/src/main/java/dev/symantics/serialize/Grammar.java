package dev.symantics.serialize;

import dev.symantics.form.Codec;
import dev.symantics.form.Form;
import dev.symantics.form.Notation;
import dev.symantics.form.Parameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The text syntax of a language, assembled from the notations of its forms. */
final class Grammar {
    /**
     * What an operator between two terms builds.
     *
     * @param prefix a form to put around the right operand first, as negation is for {@code a - b}
     */
    record Operator(Form form, int precedence, @Nullable Form prefix) {}

    /** A mixfix notation in which each {@link Notation.Words} is one token. */
    record Template(Form form, List<Notation.Piece> pieces) {
        /** The token that must come at a position, if one must. */
        @Nullable
        String tokenAt(int index) {
            return index < pieces.size() && pieces.get(index) instanceof Notation.Words(String text) ? text : null;
        }

        /** Whether it ends in a word, and so does not reach to the right. */
        boolean isClosed() {
            return pieces.getLast() instanceof Notation.Words;
        }

        /** Whether it is a backslash, a variable, a word and that variable's body. */
        boolean isLambda() {
            return BACKSLASH.equals(tokenAt(0))
                    && pieces.size() == 4
                    && pieces.get(1) instanceof Notation.Variable
                    && pieces.get(3) instanceof Notation.Hole;
        }
    }

    static final String BACKSLASH = "\\";

    /** Words that mean the same in every language, so no variable may have them as its name. */
    static final Set<String> RESERVED = Set.of("let", "in", "true", "false");

    private static final Set<String> PUNCTUATION = Set.of("(", ")", "[", "]", ",", BACKSLASH, "->", "=", ":", "-");

    private static final Pattern TOKEN =
            Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*|[()\\[\\],\\\\]|[^\\p{L}_()\\[\\],\\\\\\s\\p{Z}]+");

    private final Map<String, Operator> infixes = new HashMap<>();
    private final Map<String, Form> prefixes = new HashMap<>();
    private final Map<String, Template> templates = new HashMap<>();
    private final Map<Codec.Spelling, Form> literals = new EnumMap<>(Codec.Spelling.class);
    private final Set<String> tokens = new HashSet<>(PUNCTUATION);
    private final List<String> symbols;
    private @Nullable Form application;

    Grammar(List<Form> forms) {
        forms.forEach(this::add);
        prefixes.forEach(this::join);
        tokens.addAll(RESERVED);
        this.symbols = tokens.stream()
                .filter(token -> !isWord(token) && (token.length() > 1 || token.equals("'")))
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
    }

    /** The symbols that a scanner would not find by itself, longest first. */
    List<String> symbols() {
        return symbols;
    }

    List<String> keywords() {
        return tokens.stream().filter(Grammar::isWord).toList();
    }

    /** Whether a word or symbol has any part in this syntax. */
    boolean knows(String token) {
        return tokens.contains(token);
    }

    @Nullable
    Operator infix(String token) {
        return infixes.get(token);
    }

    @Nullable
    Form prefix(String token) {
        return prefixes.get(token);
    }

    /** The template that starts with a token. */
    @Nullable
    Template template(String token) {
        return templates.get(token);
    }

    /** The form that is written as a literal alone. */
    @Nullable
    Form literal(Codec.Spelling spelling) {
        return literals.get(spelling);
    }

    @Nullable
    Form application() {
        return application;
    }

    /** The form that {@code let} applies on the spot. */
    @Nullable
    Form lambda() {
        Template template = templates.get(BACKSLASH);
        return template != null && template.isLambda() ? template.form() : null;
    }

    static Codec<?> codecOf(Form literal) {
        return ((Parameter.Literal) literal.parameters().getFirst()).codec();
    }

    private void add(Form form) {
        switch (form.notation()) {
            case Notation.Call ignored -> {}
            case Notation.Literal ignored -> literals.put(codecOf(form).spelling(), form);
            case Notation.Application ignored -> application = form;
            case Notation.Prefix prefix -> prefixes.put(token(prefix.symbol()), form);
            case Notation.Infix infix ->
                infixes.put(token(infix.symbol()), new Operator(form, infix.precedence(), null));
            case Notation.Mixfix mixfix -> {
                Template template = new Template(form, tokenized(mixfix.pieces()));
                templates.put(template.tokenAt(0), template);
            }
        }
    }

    private void join(String symbol, Form prefix) {
        Operator joined = infixes.get(((Notation.Prefix) prefix.notation()).joins());
        if (joined != null && joined.prefix() == null) {
            infixes.putIfAbsent(symbol, new Operator(joined.form(), joined.precedence(), prefix));
        }
    }

    private List<Notation.Piece> tokenized(List<Notation.Piece> pieces) {
        List<Notation.Piece> split = new ArrayList<>();
        for (Notation.Piece piece : pieces) {
            if (piece instanceof Notation.Words(String text)) {
                for (MatchResult found : TOKEN.matcher(text).results().toList()) {
                    split.add(new Notation.Words(token(found.group())));
                }
            } else {
                split.add(piece);
            }
        }
        return List.copyOf(split);
    }

    private String token(String text) {
        String token = isWord(text) ? Variables.normal(text) : text;
        tokens.add(token);
        return token;
    }

    private static boolean isWord(String token) {
        return Character.isLetter(token.codePointAt(0)) || token.startsWith("_");
    }
}
