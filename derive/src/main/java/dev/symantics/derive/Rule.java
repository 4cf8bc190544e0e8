package dev.symantics.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One way to write a form as a reader meets it: token by token, and in the spelling of some language. The pattern {@code
 * "$x not in $list"} is a hole, two words and a hole.
 *
 * @param respelled whether the language writes it otherwise than its syntax does
 */
record Rule(Model.Writing form, List<Step> steps, int precedence, String associativity, boolean respelled) {
    sealed interface Step {}

    /** A token of fixed text. The name of a field is never respelled, and always keeps its case. */
    record Word(String text, boolean isField) implements Step {}

    /** The name of a field, which is the form's {@code String}. */
    record Name() implements Step {}

    /** A variable where it is bound. */
    record Variable() implements Step {}

    /**
     * An argument.
     *
     * @param scope the variables that it sees, counted from the left of the rule
     * @param separator for the terms of a list, what parts them; otherwise empty
     */
    record Hole(int parameter, List<Integer> scope, String separator) implements Step {}

    /** The rules of a form as it declares them, with those for the former names of its field. */
    static Stream<Rule> of(Model.Writing form) {
        Stream<Rule> patterns = form.templates().stream().flatMap(template -> {
            Rule rule = of(form, template);
            return Stream.concat(
                    Stream.of(rule), form.fieldNames().stream().skip(1).map(rule::withField));
        });
        if (!form.bare()) {
            return patterns;
        }
        List<Step> holes = form.signature().written().stream()
                .<Step>map(parameter -> new Hole(parameter, List.of(), ""))
                .toList();
        return Stream.concat(patterns, Stream.of(new Rule(form, holes, 0, Template.LEFT, false)));
    }

    static Rule of(Model.Writing form, Template template) {
        List<Step> steps = new ArrayList<>();
        // For each variable so far, the binders that have it.
        List<List<Integer>> binders = new ArrayList<>();
        for (Template.Piece piece : template.pieces()) {
            switch (piece) {
                case Template.Words(String text) -> steps.addAll(words(text));
                case Template.Variable variable -> {
                    if (steps.isEmpty() || !(steps.getLast() instanceof Variable)) {
                        steps.add(new Variable());
                        binders.add(new ArrayList<>());
                    }
                    binders.getLast().add(variable.parameter());
                }
                case Template.Hole(int parameter) -> {
                    List<Integer> scope = IntStream.range(0, binders.size())
                            .filter(i -> binders.get(i).contains(parameter))
                            .boxed()
                            .toList();
                    steps.addAll(
                            hole(form, parameter, scope, template.separator().strip()));
                }
            }
        }
        // The last such word, since a field may be called has, as in has($user.has).
        int field = form.fieldNames().isEmpty()
                ? -1
                : steps.lastIndexOf(new Word(form.fieldNames().getFirst(), false));
        if (field >= 0) {
            steps.set(field, new Word(form.fieldNames().getFirst(), true));
        }
        return new Rule(form, List.copyOf(steps), template.precedence(), template.associativity(), false);
    }

    private static List<Step> hole(Model.Writing form, int parameter, List<Integer> scope, String separator) {
        return switch (form.signature().parameters().get(parameter)) {
            case Model.Literal literal when form.hasNameHole() && literal.isString() -> List.of(new Name());
            case Model.Many ignored
            when separator.isEmpty() ->
                List.of(new Word("[", false), new Hole(parameter, scope, ","), new Word("]", false));
            case Model.Many ignored -> List.of(new Hole(parameter, scope, separator));
            default -> List.of(new Hole(parameter, scope, ""));
        };
    }

    private static List<Step> words(String text) {
        return Words.tokensOf(text).stream()
                .<Step>map(token -> new Word(token, false))
                .toList();
    }

    private Rule withField(String name) {
        List<Step> renamed = steps.stream()
                .map(step -> step instanceof Word word && word.isField ? new Word(name, true) : step)
                .toList();
        return new Rule(form, renamed, precedence, associativity, respelled);
    }

    /** This rule in each of the spellings that a language has for its words. */
    Stream<Rule> spelledIn(Model.Dialect dialect) {
        List<List<Step>> spellings = List.of(List.of());
        int level = precedence;
        for (int i = 0; i < steps.size(); i++) {
            List<List<Step>> choices = List.of(List.of(steps.get(i)));
            if (steps.get(i) instanceof Word word && !word.isField) {
                List<Model.Spelling> given =
                        dialect.spellings().getOrDefault(word.text, List.of(new Model.Spelling(word.text, 0)));
                choices = given.stream()
                        .map(to -> words(dialect.ignoreCase() ? to.to().toLowerCase(Locale.ROOT) : to.to()))
                        .toList();
                for (Model.Spelling spelling : given) {
                    level = i == (isOperator() ? 1 : 0) && spelling.precedence() != 0 ? spelling.precedence() : level;
                }
            }
            spellings = extended(spellings, choices);
        }
        int own = level;
        return spellings.stream()
                .map(spelled ->
                        new Rule(form, spelled, own, associativity, own != precedence || !spelled.equals(steps)));
    }

    private static List<List<Step>> extended(List<List<Step>> starts, List<List<Step>> ends) {
        return starts.stream()
                .flatMap(start -> ends.stream()
                        .map(end -> Stream.concat(start.stream(), end.stream()).toList()))
                .toList();
    }

    /** If the rule has a list, the rule for just so many items that it has a given number of steps. */
    Optional<Rule> withItemsToFill(int length) {
        for (int i = 0; i < steps.size(); i++) {
            if (steps.get(i) instanceof Hole list && !list.separator.isEmpty()) {
                List<Step> filled = new ArrayList<>(steps.subList(0, i));
                for (int n = 0; n < length - steps.size() + 1; n++) {
                    filled.add(n % 2 == 0 ? new Hole(list.parameter, list.scope, "") : new Word(list.separator, false));
                }
                filled.addAll(steps.subList(i + 1, steps.size()));
                return Optional.of(new Rule(form, filled, precedence, associativity, respelled));
            }
        }
        return Optional.empty();
    }

    /** Whether the rule goes on from a term, as an infix or postfix operator does. */
    boolean isOperator() {
        return steps.size() > 1
                && steps.getFirst() instanceof Hole
                && form.phrase().isEmpty();
    }

    /** Whether the rule ends in a hole, which reaches to the right. */
    boolean isOpen() {
        return steps.getLast() instanceof Hole;
    }

    /** The token at a position, if that is fixed text. */
    Optional<String> wordAt(int index) {
        return index < steps.size() && steps.get(index) instanceof Word word
                ? Optional.of(word.text)
                : Optional.empty();
    }

    /** All the fixed tokens. */
    Stream<String> tokens() {
        return steps.stream().flatMap(step -> switch (step) {
            case Word word -> Stream.of(word.text);
            case Hole hole when !hole.separator.isEmpty() -> Stream.of(hole.separator);
            default -> Stream.empty();
        });
    }

    /** What a reader sees of each step. Rules of one shape read the same texts, and only types tell them apart. */
    List<String> shape() {
        return steps.stream()
                .map(step -> switch (step) {
                    case Word word -> word.text;
                    case Name ignored -> "$name";
                    case Variable ignored -> "#x";
                    case Hole hole -> "$x" + hole.separator;
                })
                .toList();
    }

    /** The rule for a message, such as {@code 'a + b'}. */
    String show() {
        String text = steps.stream()
                .map(step -> switch (step) {
                    case Word word -> word.text;
                    case Name ignored -> "name";
                    case Variable ignored -> "x";
                    case Hole hole -> form.signature().names().get(hole.parameter);
                })
                .collect(Collectors.joining(" "));
        return "'" + text.replaceAll(" (?=[.,()\\]])|(?<=[.(\\[]) ", "") + "'";
    }
}
