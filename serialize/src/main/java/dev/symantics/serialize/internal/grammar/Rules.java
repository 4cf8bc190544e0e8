package dev.symantics.serialize.internal.grammar;

import dev.symantics.Associativity;
import dev.symantics.form.Form;
import dev.symantics.form.Notation;
import dev.symantics.form.Parameter;
import dev.symantics.form.Template;
import dev.symantics.internal.tree.Unifier;
import dev.symantics.notation.Dialect;
import dev.symantics.serialize.internal.grammar.Rule.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the rules of a form from what it declares. */
final class Rules {
    private Rules() {}

    /** The rules for a form's operators and patterns, and for each former name of the field that it reads. */
    static List<Rule> declared(Form form) {
        List<Rule> rules = new ArrayList<>();
        List<String> fieldNames = form.writing().fieldNames();
        for (Template template : form.writing().templates()) {
            Rule rule = of(
                    form,
                    template.pieces(),
                    template.separator(),
                    template.precedence(),
                    template.associativity(),
                    Origin.NOTATION);
            rules.add(rule);
            for (String former : fieldNames.stream().skip(1).toList()) {
                List<Step> steps = rule.steps().stream()
                        .map(step -> step instanceof Step.Word word && word.isField()
                                ? new Step.Word(former, true, word.spaceBefore(), word.spaceAfter())
                                : step)
                        .toList();
                rules.add(rule.with(steps, rule.precedence(), Origin.FORMER));
            }
        }
        return rules;
    }

    /** The rule of a bare form, which is its holes and nothing else. */
    static Rule bare(Form form) {
        List<Notation.Piece> holes =
                written(form).stream().<Notation.Piece>map(Notation.Hole::new).toList();
        return of(form, holes, "", 0, Associativity.LEFT, Origin.NOTATION);
    }

    /** The rules for {@code name(a, b)}. A binder gives several, as it may be {@code \x y ->} or {@code \x -> \y ->}. */
    static List<Rule> calls(Form form, String name, Origin origin) {
        List<List<Notation.Piece>> spellings = List.of(List.of(new Notation.Words(name + "(")));
        String comma = "";
        for (int index : written(form)) {
            spellings = extended(spellings, List.of(comma));
            if (form.parameters().get(index) instanceof Parameter.Binder binder) {
                for (int i = 0; i < binder.variables().size(); i++) {
                    // Past three variables the spellings would be too many, so only the short one is offered.
                    spellings = extended(
                            spellings,
                            i == 0
                                    ? List.of("\\")
                                    : binder.variables().size() > 3 ? List.of(" ") : List.of(" ", " -> \\"));
                    spellings = followedBy(spellings, new Notation.Variable(index, i));
                }
                spellings = extended(spellings, List.of(" -> "));
            }
            spellings = followedBy(spellings, new Notation.Hole(index));
            comma = ", ";
        }
        return extended(spellings, List.of(")")).stream()
                .map(pieces -> of(form, pieces, "", 0, Associativity.LEFT, origin))
                .toList();
    }

    /** The rule for {@code a - b}, from those for {@code a + b} and {@code -b}; none, if their types do not meet. */
    static Optional<Rule> joined(Rule infix, Rule prefix) {
        List<Parameter> outer = infix.form().parameters();
        if (!(outer.size() == 2
                && outer.getFirst() instanceof Parameter.Single left
                && outer.getLast() instanceof Parameter.Single right
                && prefix.form().parameters().getFirst() instanceof Parameter.Single operand
                && prefix.steps().getFirst() instanceof Step.Word sign)) {
            return Optional.empty();
        }
        Unifier unifier = new Unifier();
        List<Unifier.Cell> ofInfix = new ArrayList<>();
        List<Unifier.Cell> ofPrefix = new ArrayList<>();
        if (!unifier.unify(
                        unifier.instance(right.type(), ofInfix),
                        unifier.instance(prefix.form().result(), ofPrefix))
                || unifier.isCyclic()) {
            return Optional.empty();
        }
        Rule.Signature signature = new Rule.Signature(
                List.of(
                        new Parameter.Single(
                                left.name(), unifier.solution(unifier.instance(left.type(), ofInfix)), false),
                        new Parameter.Single(
                                right.name(), unifier.solution(unifier.instance(operand.type(), ofPrefix)), false)),
                unifier.solution(unifier.instance(infix.form().result(), ofInfix)));
        List<Step> steps = List.of(
                infix.steps().getFirst(),
                new Step.Word(sign.text(), false, true, true),
                infix.steps().getLast());
        return Optional.of(new Rule(
                infix.form(),
                steps,
                infix.precedence(),
                infix.associativity(),
                Origin.JOINED,
                prefix.form(),
                signature));
    }

    /** A rule in each of the spellings that a language gives its words. */
    static List<Rule> respelled(Rule rule, List<Dialect.Respelling> respellings) {
        List<List<Step>> spellings = List.of(List.of());
        int precedence = rule.precedence();
        for (int i = 0; i < rule.steps().size(); i++) {
            Step step = rule.steps().get(i);
            List<List<Step>> choices = new ArrayList<>();
            for (Dialect.Respelling respelling : respellings) {
                if (step instanceof Step.Word word
                        && !word.isField()
                        && word.text().equals(respelling.from())) {
                    choices.add(respelled(word, respelling.to(), i > 0));
                    boolean starts = i == (rule.isOperator() ? 1 : 0);
                    precedence = starts && respelling.precedence() != 0 ? respelling.precedence() : precedence;
                }
            }
            spellings = product(spellings, choices.isEmpty() ? List.of(List.of(step)) : choices);
        }
        int level = precedence;
        return spellings.stream()
                .map(steps -> rule.with(steps, level, rule.origin()))
                .toList();
    }

    /** A word that takes the place of a sign needs spaces around it. */
    private static List<Step> respelled(Step.Word word, String to, boolean followsSomething) {
        boolean spaced = Words.isWord(to) && !Words.isWord(word.text());
        String before = word.spaceBefore() || (spaced && followsSomething) ? " " : "";
        return words(before + to + (word.spaceAfter() || spaced ? " " : ""));
    }

    private static Rule of(
            Form form,
            List<Notation.Piece> pieces,
            String separator,
            int precedence,
            Associativity associativity,
            Origin origin) {
        List<Step> steps = new ArrayList<>();
        List<Step.Variable> variables = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            switch (pieces.get(i)) {
                case Notation.Words(String text) -> steps.addAll(words(text));
                case Notation.Variable variable -> {
                    List<Notation.Variable> binders = new ArrayList<>();
                    if (i > 0 && pieces.get(i - 1) instanceof Notation.Variable) {
                        steps.removeLast();
                        binders.addAll(variables.removeLast().of());
                    }
                    binders.add(variable);
                    variables.add(new Step.Variable(List.copyOf(binders)));
                    steps.add(variables.getLast());
                }
                case Notation.Hole(int index) -> {
                    String next = i + 1 < pieces.size() && pieces.get(i + 1) instanceof Notation.Words(String text)
                            ? text.strip()
                            : "";
                    steps.addAll(hole(form, index, separator.strip(), next, variables, origin));
                }
            }
        }
        if (origin == Origin.NOTATION && !form.writing().fieldNames().isEmpty()) {
            markField(steps, Words.normal(form.writing().fieldNames().getFirst()));
        }
        return new Rule(form, steps, precedence, associativity, origin);
    }

    private static List<Step> hole(
            Form form, int index, String separator, String next, List<Step.Variable> variables, Origin origin) {
        String phrase = form.writing().phraseAt(index).orElse(null);
        return switch (form.parameters().get(index)) {
            case Parameter.Literal literal -> {
                boolean named = origin == Origin.NOTATION
                        && form.writing().fieldNames().contains("")
                        && literal.codec().type() == String.class;
                yield List.of(named ? new Step.Name(index) : new Step.Literal(index, literal.codec()));
            }
            case Parameter.Many ignored
            when separator.isEmpty() ->
                List.of(
                        words("[").getFirst(),
                        new Step.Items(index, phrase, ",", false),
                        words("]").getFirst());
            case Parameter.Many ignored ->
                List.of(new Step.Items(index, phrase, separator, next.startsWith("]") || next.startsWith("}")));
            default -> {
                List<Integer> scope = IntStream.range(0, variables.size())
                        .filter(i -> variables.get(i).of().stream().anyMatch(variable -> variable.parameter() == index))
                        .boxed()
                        .toList();
                yield List.of(new Step.Term(index, phrase, scope));
            }
        };
    }

    /** It is the last such word, since a field may be named {@code has}, as in {@code has($user.has)}. */
    private static void markField(List<Step> steps, String field) {
        for (int i = steps.size() - 1; i >= 0; i--) {
            if (steps.get(i) instanceof Step.Word word && word.text().equals(field)) {
                steps.set(i, new Step.Word(field, true, word.spaceBefore(), word.spaceAfter()));
                return;
            }
        }
    }

    private static List<Step> words(String text) {
        List<Step> words = new ArrayList<>();
        for (String run : text.strip().split("[\\s\\p{Z}]+", -1)) {
            List<String> tokens = Words.split(run);
            for (int i = 0; i < tokens.size(); i++) {
                words.add(new Step.Word(
                        tokens.get(i), false, i == 0 && (!words.isEmpty() || text.startsWith(" ")), false));
            }
        }
        if (text.endsWith(" ") && !words.isEmpty() && words.getLast() instanceof Step.Word last) {
            words.set(words.size() - 1, new Step.Word(last.text(), false, last.spaceBefore(), true));
        }
        return words;
    }

    /** The positions of the parameters that text gives. */
    static List<Integer> written(Form form) {
        return IntStream.range(0, form.parameters().size())
                .filter(i -> !form.writing().isInput(i))
                .boxed()
                .toList();
    }

    private static List<List<Notation.Piece>> extended(List<List<Notation.Piece>> spellings, List<String> texts) {
        return product(
                spellings,
                texts.stream()
                        .map(text -> List.<Notation.Piece>of(new Notation.Words(text)))
                        .toList());
    }

    private static List<List<Notation.Piece>> followedBy(List<List<Notation.Piece>> spellings, Notation.Piece piece) {
        return product(spellings, List.of(List.of(piece)));
    }

    private static <T> List<List<T>> product(List<List<T>> starts, List<List<T>> ends) {
        return starts.stream()
                .flatMap(start -> ends.stream()
                        .map(end -> Stream.concat(start.stream(), end.stream()).toList()))
                .toList();
    }
}
