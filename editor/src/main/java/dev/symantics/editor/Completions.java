package dev.symantics.editor;

import dev.symantics.form.Codec;
import dev.symantics.notation.Token;
import dev.symantics.serialize.internal.elaborate.Findings;
import dev.symantics.serialize.internal.elaborate.Input;
import dev.symantics.serialize.internal.elaborate.Setting;
import dev.symantics.serialize.internal.grammar.BareLiterals;
import dev.symantics.serialize.internal.grammar.Grammar;
import dev.symantics.serialize.internal.grammar.Lexeme;
import dev.symantics.serialize.internal.grammar.Rule;
import dev.symantics.serialize.internal.grammar.Step;
import dev.symantics.type.Type;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Collects what may be written at one cursor. */
final class Completions {
    /** The order of completions that fit equally well: the nearer to the author's own work, the earlier. */
    private static final List<Role> ORDER = List.of(
            Role.CONSTANT,
            Role.VARIABLE,
            Role.INPUT,
            Role.FIELD,
            Role.DEFINITION,
            Role.MEMBER,
            Role.FUNCTION,
            Role.KEYWORD);

    private final Subject subject;
    private final Lexemes lexemes;
    private final Setting setting;
    private final Offers offers;
    private final Span span;

    /** One for each text. Of several that are spelled alike the first stays, unless it is an overload and a later one fits. */
    private final Map<String, Completion> found = new LinkedHashMap<>();

    private Type<?> expected = Type.variable(0);

    private Completions(Subject subject, Lexemes lexemes, Span span) {
        this.subject = subject;
        this.lexemes = lexemes;
        this.setting = subject.context().setting();
        this.offers = new Offers(setting);
        this.span = span;
    }

    static List<Completion> at(int offset, Subject subject, Lexemes lexemes) {
        if (!lexemes.isCode(offset, subject.vocabulary())) {
            return List.of();
        }
        int index = lexemes.at(offset);
        Lexeme token = index == Lexemes.NONE ? null : lexemes.get(index);
        Span span = new Span(offset, offset);
        if (token != null && token.isName()) {
            span = Lexemes.span(token);
        } else if (token != null && token.start() < offset && token.sort() != Lexeme.Sort.SYMBOL) {
            return inLiteral(offset, token, subject, lexemes);
        }
        Completions completions = new Completions(subject, lexemes, span);
        int previous = lexemes.before(span.start());
        if (lexemes.isDot(previous)) {
            completions.afterDot(previous);
        } else if (!(subject.isLibrary() && lexemes.isAtMargin(span.start()))) {
            completions.elsewhere(previous);
        }
        return completions.matching(offset);
    }

    /** In a string, the constants of the enum that is expected. One that is not closed runs to the end of its line. */
    private static List<Completion> inLiteral(int offset, Lexeme token, Subject subject, Lexemes lexemes) {
        char quote = subject.source().text().charAt(token.start());
        boolean closed = Lexemes.isString(token);
        if ((quote != '"' && quote != '\'') || (closed ? offset == token.end() : token.sort() != Lexeme.Sort.BAD)) {
            return List.of();
        }
        Completions completions =
                new Completions(subject, lexemes, new Span(token.start() + 1, closed ? token.end() - 1 : offset));
        new Probe(subject, lexemes, new Span(token.start(), closed ? token.end() : offset))
                .hole()
                .ifPresent(hole -> completions.expected = hole.expected());
        completions.addConstants(name -> name);
        return completions.matching(offset);
    }

    private void afterDot(int dot) {
        List<Rule> qualified = dot == 0 || lexemes.isDot(dot - 2)
                ? List.of()
                : offers.qualified(lexemes.get(dot - 1), lexemes.get(dot));
        qualified.forEach(rule -> add(rule, 2, Role.FUNCTION));
        Type<?> owner = new Probe(subject, lexemes, span).owner();
        if (qualified.isEmpty() || !owner.isVariable()) {
            offers.members(lexemes.get(dot), owner)
                    .forEach(rule -> add(rule, 2, rule.hasWordAt(3, "(") ? Role.MEMBER : Role.FIELD));
        }
    }

    private void elsewhere(int previous) {
        Optional<Probe.Hole> hole = new Probe(subject, lexemes, span).hole();
        boolean afterTerm = previous != Lexemes.NONE && endsTerm(previous);
        if (hole.isPresent()) {
            expected = hole.get().expected();
            hole.get()
                    .visible()
                    .reversed()
                    .forEach(variable -> addName(variable.name().text(), Role.VARIABLE, variable.type()));
        }
        if (hole.isPresent() || !afterTerm) {
            addNames();
            addStarts();
            addConstants(this::quoted);
        }
        if (afterTerm) {
            addContinuations();
        }
    }

    private boolean endsTerm(int index) {
        Lexeme lexeme = lexemes.get(index);
        return lexeme.closesBracket()
                || grammar().literals().isLiteral(lexeme)
                || (lexeme.isName() && (!grammar().lexer().knows(lexeme) || lexemes.isDot(index - 1)));
    }

    private void addNames() {
        for (Findings.Checked checked : subject.context().definitions().values()) {
            Type<?> type = Labels.typeOf(checked.body());
            Signature signature = subject.labels().of(checked, type, 0);
            add(
                    spelled(checked.definition().name().text()),
                    Role.DEFINITION,
                    signature.label(),
                    signature.documentation(),
                    type);
        }
        setting.terms().forEach((name, term) -> addName(name, Role.DEFINITION, term.type()));
        setting.inputs().stream()
                .filter(Input::isNamed)
                .forEach(input -> addName(input.name(), Role.INPUT, input.type()));
    }

    private void addStarts() {
        offers.starts().forEach(rule -> {
            if (rule.steps().getFirst() instanceof Step.Word word && word.isField()) {
                add(rule, 0, Role.FIELD);
            } else if (rule.hasWordAt(1, ".") && Offers.isWordAt(rule, 2)) {
                add(Offers.wordAt(rule, 0) + "." + Offers.wordAt(rule, 2), rule, Role.FUNCTION);
            } else {
                add(rule, 0, rule.hasWordAt(1, "(") ? Role.FUNCTION : Role.KEYWORD);
            }
        });
        if (codecOf(Boolean.class).isPresent()) {
            Stream.of(true, false)
                    .forEach(truth -> add(
                            tokenOf(Boolean.class)
                                    .map(token -> token.write(truth))
                                    .orElse(truth.toString()),
                            Role.KEYWORD,
                            subject.labels().of(Type.BOOL),
                            "",
                            Type.BOOL));
        }
        if (grammar().hasLet()) {
            addKeyword("let");
        }
    }

    /** After a term: the operators that are words, and the words that go on with a pattern, such as {@code then}. */
    private void addContinuations() {
        offers.operators().forEach(rule -> add(rule, 1, Role.KEYWORD));
        for (Rule rule : grammar().rules()) {
            for (int i = 0; i < rule.steps().size(); i++) {
                boolean goesOn = i == 0
                        ? rule.form().writing().phrase().isPresent()
                        : rule.steps().get(i - 1).isHole();
                if (goesOn && Offers.isWordAt(rule, i)) {
                    addKeyword(Offers.wordAt(rule, i));
                }
            }
        }
        if (grammar().hasLet()) {
            addKeyword("in");
        }
    }

    private void addConstants(Function<String, String> spelling) {
        if (!expected.isVariable() && expected.javaClass().isEnum()) {
            codecOf(expected.javaClass()).ifPresent(codec -> {
                for (Object constant : codec.type().getEnumConstants()) {
                    add(
                            spelling.apply(codec.write(constant)),
                            Role.CONSTANT,
                            subject.labels().of(expected),
                            "",
                            expected);
                }
            });
        }
    }

    private void addKeyword(String word) {
        add(word, Role.KEYWORD, "", "", Type.variable(0));
    }

    private void addName(String name, Role role, Type<?> type) {
        if (!name.isEmpty()) {
            add(spelled(name), role, subject.labels().of(name, type), "", type);
        }
    }

    private void add(Rule rule, int word, Role role) {
        add(Offers.wordAt(rule, word), rule, role);
    }

    private void add(String text, Rule rule, Role role) {
        Signature signature = subject.labels().of(rule, 0);
        add(
                text,
                role,
                signature.label(),
                signature.documentation(),
                rule.signature().result());
    }

    private void add(String text, Role role, String detail, String documentation, Type<?> type) {
        boolean fits = !expected.isVariable() && !type.isVariable() && Offers.mayEqual(type, expected);
        found.merge(
                text,
                new Completion(new Edit(span, text), role, detail, documentation, fits),
                (first, later) ->
                        role == Role.FUNCTION && first.role() == role && fits && !first.fits() ? later : first);
    }

    /** Those that have the letters typed so far, in order and in any case. Those that start with them come earlier. */
    private List<Completion> matching(int offset) {
        String typed = subject.source().text().substring(span.start(), offset).toLowerCase(Locale.ROOT);
        return found.values().stream()
                .filter(completion -> hasInOrder(lowered(completion), typed))
                .sorted(Comparator.<Completion, Boolean>comparing(completion -> !completion.fits())
                        .thenComparing(completion -> !lowered(completion).startsWith(typed))
                        .thenComparingInt(completion -> ORDER.indexOf(completion.role()))
                        .thenComparing(Completions::lowered))
                .toList();
    }

    private static String lowered(Completion completion) {
        return completion.label().toLowerCase(Locale.ROOT);
    }

    private static boolean hasInOrder(String text, String letters) {
        int at = 0;
        for (int i = 0; i < letters.length(); i++) {
            at = text.indexOf(letters.charAt(i), at) + 1;
            if (at == 0) {
                return false;
            }
        }
        return true;
    }

    /** A name as text must write it, which is in quotes if it is no plain word and the language has quotes for names. */
    private String spelled(String name) {
        return Renaming.nameIn(name, grammar()).filter(name::equals).isPresent()
                ? name
                : tokenOf(Token.Name.class)
                        .map(token -> token.write(new Token.Name(name)))
                        .orElse(name);
    }

    private String quoted(String text) {
        return tokenOf(String.class).map(token -> token.write(text)).orElse('"' + text + '"');
    }

    private Optional<Token<?>> tokenOf(Class<?> type) {
        return subject.vocabulary().language().dialect().tokens().stream()
                .filter(token -> token.type() == type)
                .findFirst();
    }

    /** The codec of the literals of a class, if they can stand alone. */
    private Optional<Codec<?>> codecOf(Class<?> type) {
        return grammar().literals().rules().stream()
                .<Codec<?>>map(BareLiterals::codecOf)
                .filter(codec -> codec.type() == type)
                .findFirst();
    }

    private Grammar grammar() {
        return subject.grammar();
    }
}
