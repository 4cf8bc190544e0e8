package dev.symantics.serialize.internal.grammar;

import dev.symantics.Lang;
import dev.symantics.form.Form;
import dev.symantics.form.Notation;
import dev.symantics.form.Parameter;
import dev.symantics.notation.Dialect;
import dev.symantics.serialize.internal.grammar.Rule.Origin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The text syntax of a language: its rules, sorted by where in a text they can start. */
public final class Grammar {
    public static final String BACKSLASH = "\\";

    private static final Set<String> PUNCTUATION = Set.of("(", ")", "[", "]", ",", BACKSLASH, "->", "=", ":", "-");

    private final Dialect dialect;
    private final List<Rule> rules;
    private final Set<String> reserved;
    private final Set<String> keywords;
    private final Lexer lexer;
    private final BareLiterals literals;
    private final List<Rule> applications;
    private final List<Rule> freeNames;
    private final State operands;
    private final State operators;
    private final Map<String, State> phrases = new HashMap<>();
    private final Map<Form, State> calls = new ConcurrentHashMap<>();
    private final Functions functions;

    Grammar(Lang<?> language) {
        this.dialect = language.dialect();
        this.functions = new Functions(language);
        List<Form> visible =
                language.forms().stream().filter(form -> !isHidden(form)).toList();
        List<Rule> declared =
                visible.stream().flatMap(form -> Rules.declared(form).stream()).toList();
        List<Rule> written = Stream.concat(declared.stream(), joined(declared))
                .flatMap(rule -> Rules.respelled(rule, dialect.respellings()).stream())
                .toList();
        this.reserved = functions.areHidden() ? Set.of("in", "true", "false") : Set.of("let", "in", "true", "false");
        this.keywords = Stream.of(
                        PUNCTUATION.stream(),
                        reserved.stream(),
                        written.stream().flatMap(Grammar::keywordsOf))
                .flatMap(words -> words)
                .collect(Collectors.toUnmodifiableSet());
        this.lexer = new Lexer(dialect, keywords);
        this.rules =
                Stream.concat(written.stream(), callsAmong(visible, written)).toList();

        List<Rule> bare = visible.stream()
                .filter(form -> form.writing().isBare())
                .map(Rules::bare)
                .toList();
        this.literals = new BareLiterals(
                bare.stream().filter(rule -> rule.steps().size() == 1).toList(), lexer);
        this.applications =
                bare.stream().filter(rule -> rule.steps().size() == 2).toList();
        List<Rule> ordinary = rules.stream()
                .filter(rule -> rule.form().writing().phrase().isEmpty())
                .toList();
        this.freeNames = ordinary.stream()
                .filter(rule -> rule.steps().getFirst() instanceof Step.Name
                        && rule.steps().size() == 1)
                .toList();
        this.operands = State.of(
                ordinary.stream()
                        .filter(rule -> !rule.isOperator() && !freeNames.contains(rule))
                        .toList(),
                0,
                lexer::key);
        this.operators = State.of(ordinary.stream().filter(Rule::isOperator).toList(), 1, lexer::key);
        rules.stream()
                .filter(rule -> rule.form().writing().phrase().isPresent())
                .collect(Collectors.groupingBy(
                        rule -> rule.form().writing().phrase().orElseThrow()))
                .forEach((phrase, own) -> phrases.put(phrase, State.of(own, 0, lexer::key)));
    }

    public Lexer lexer() {
        return lexer;
    }

    public BareLiterals literals() {
        return literals;
    }

    public Functions functions() {
        return functions;
    }

    /** Every rule that has a word or is a phrase, leaving aside most calls. */
    public List<Rule> rules() {
        return rules;
    }

    /** Where the rules start that begin a term. */
    public State operands() {
        return operands;
    }

    /** Where the rules stand that go on from a term, once that has been read. */
    public State operators() {
        return operators;
    }

    /** Where the rules of a phrase start. */
    public State phrase(String name) {
        return Objects.requireNonNullElseGet(phrases.get(name), State::awaiting);
    }

    /** The rules by which any term may stand as a phrase. */
    public List<Rule> wrappers(String phrase) {
        State.Hole hole = phrase(phrase).hole();
        return hole != null ? hole.next().ended() : List.of();
    }

    /** The rules for two terms side by side. */
    public List<Rule> applications() {
        return applications;
    }

    /** The rules that read a name which means nothing else. */
    public List<Rule> freeNames() {
        return freeNames;
    }

    /** Where the rules for {@code name(a, b)} stand after the name, if the form can be written so. */
    public @Nullable State call(Form form) {
        return isCallable(form) && form.writing().phrase().isEmpty()
                ? calls.computeIfAbsent(
                        form, key -> State.of(Rules.calls(form, form.name(), Origin.CALL), 1, lexer::key))
                : null;
    }

    public boolean isHidden(Form form) {
        return dialect.hidden().contains(form.name());
    }

    public boolean hasLet() {
        return functions.canBind() && !functions.areHidden();
    }

    /** Whether no variable may have this word as its name. */
    public boolean isReserved(Lexeme lexeme) {
        return lexeme.mayBeKeyword() && reserved.contains(lexeme.key());
    }

    /** The keywords that are words and not signs. */
    public List<String> keywords() {
        return keywords.stream().filter(Words::isWord).toList();
    }

    /** The names that can be called after a dot, like {@code size} in {@code list.size()}. */
    public List<String> members() {
        return rules.stream()
                .flatMap(rule -> IntStream.range(1, rule.steps().size())
                        .filter(i -> followsDot(rule, i) && rule.hasWordAt(i + 1, "("))
                        .mapToObj(i -> rule.steps().get(i)))
                .flatMap(step -> step instanceof Step.Word word ? Stream.of(word.text()) : Stream.empty())
                .distinct()
                .toList();
    }

    /** Whether a form can be written {@code name(a, b)}. */
    public boolean isCallable(Form form) {
        return !isHidden(form)
                && (dialect.allowsCalls()
                        || (form.writing().templates().isEmpty()
                                && !form.writing().isBare()));
    }

    /**
     * Most calls are read by their own states. But one that starts as some pattern does must advance with it: so {@code
     * round(x)} stands beside {@code round($x, $digits)}. A phrase with no pattern needs its call among its like, too.
     */
    private Stream<Rule> callsAmong(List<Form> forms, List<Rule> written) {
        Map<String, List<Rule>> byName = written.stream()
                .filter(rule -> rule.hasWordAt(1, "(") && rule.steps().getFirst() instanceof Step.Word)
                .collect(Collectors.groupingBy(
                        rule -> lexer.key(((Step.Word) rule.steps().getFirst()).text())));
        return forms.stream()
                .filter(this::isCallable)
                .filter(form -> {
                    List<Rule> alike = byName.getOrDefault(lexer.key(form.name()), List.of());
                    if (form.writing().phrase().isPresent()) {
                        return form.writing().templates().isEmpty();
                    }
                    boolean binds = form.parameters().stream().anyMatch(Parameter.Binder.class::isInstance);
                    return !alike.isEmpty()
                            && (binds
                                    || alike.stream()
                                            .noneMatch(rule -> rule.form().equals(form)));
                })
                .flatMap(form -> Rules.calls(form, form.name(), Origin.CALL).stream());
    }

    /** Where a language has its own infix {@code -} too, the joined one takes that precedence, as overloads must agree. */
    private static Stream<Rule> joined(List<Rule> declared) {
        return declared.stream().flatMap(prefix -> {
            if (!(prefix.form().notation() instanceof Notation.Prefix(String symbol, String joins))
                    || !prefix.hasWordAt(0, symbol)) {
                return Stream.empty();
            }
            Optional<Rule> own = infixes(declared, symbol).findFirst();
            return infixes(declared, joins)
                    .flatMap(infix -> Rules.joined(infix, prefix).stream())
                    .map(rule -> rule.with(rule.steps(), own.orElse(rule).precedence(), Origin.JOINED));
        });
    }

    private static Stream<Rule> infixes(List<Rule> rules, String symbol) {
        return rules.stream()
                .filter(rule ->
                        rule.isOperator() && rule.steps().size() == 3 && !rule.isClosed() && rule.hasWordAt(1, symbol));
    }

    private static Stream<String> keywordsOf(Rule rule) {
        return IntStream.range(0, rule.steps().size()).boxed().flatMap(i -> switch (rule.steps()
                .get(i)) {
            case Step.Word word
            when !word.isField() && !(Words.isWord(word.text()) && followsDot(rule, i)) -> Stream.of(word.text());
            case Step.Items items -> Stream.of(items.separator());
            default -> Stream.empty();
        });
    }

    private static boolean followsDot(Rule rule, int index) {
        return index > 0
                && rule.steps().get(index - 1) instanceof Step.Word word
                && word.text().startsWith(".")
                && !word.spaceAfter();
    }
}
