package dev.symantics.serialize.internal.print;

import dev.symantics.form.Form;
import dev.symantics.internal.tree.Node;
import dev.symantics.serialize.internal.grammar.Grammar;
import dev.symantics.serialize.internal.grammar.Rule;
import dev.symantics.serialize.internal.grammar.State;
import dev.symantics.serialize.internal.grammar.Step;
import dev.symantics.serialize.internal.grammar.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A grammar the other way round: from a form to the rules that write it. */
final class Notations {
    private final Grammar grammar;
    private final Map<Form, Rule> usual = new HashMap<>();
    private final Map<List<Form>, Rule> joined = new HashMap<>();
    private final Map<Rule, List<Rule>> startingLike = new HashMap<>();

    Notations(Grammar grammar) {
        this.grammar = grammar;
        Stream.of(grammar.literals().rules(), grammar.applications(), grammar.rules())
                .flatMap(List::stream)
                .filter(rule -> rule.origin() != Rule.Origin.FORMER)
                .forEach(rule -> {
                    Form prefix = rule.prefix();
                    if (prefix != null) {
                        joined.putIfAbsent(List.of(rule.form(), prefix), rule);
                    } else {
                        usual.putIfAbsent(rule.form(), rule);
                    }
                });
    }

    /** The rule that a form is usually written by; null if text cannot have the form. */
    @Nullable
    Rule usual(Form form) {
        return usual.containsKey(form) ? usual.get(form) : call(form);
    }

    /** The rule {@code name(a, b)}, which no overload shares. */
    @Nullable
    Rule call(Form form) {
        State state = grammar.call(form);
        return state == null ? null : state.rules().getFirst();
    }

    /** The rule {@code a - b}, if a node is like {@code a + (-b)}. */
    @Nullable
    Rule joined(Node.Call node) {
        return node.operands().size() == 2 && node.operands().getLast() instanceof Node.Call right
                ? joined.get(List.of(node.form(), right.form()))
                : null;
    }

    /** The words with which another rule goes on where this one ends, as {@code else} may after {@code if a then b}. */
    Set<String> continuations(Rule rule) {
        return startingLike(rule).stream()
                .map(other -> wordAt(other, rule.steps().size()))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toSet());
    }

    /** Whether another form's rule may read the same text. */
    boolean isOverloaded(Rule rule) {
        return startingLike(rule).stream()
                .anyMatch(other -> other.steps().size() == rule.steps().size()
                        && !other.form().equals(rule.form()));
    }

    private List<Rule> startingLike(Rule rule) {
        int length = rule.steps().size();
        return startingLike.computeIfAbsent(
                rule,
                key -> Stream.concat(grammar.rules().stream(), grammar.applications().stream())
                        .filter(other -> other.steps().size() >= length
                                && IntStream.range(0, length).allMatch(i -> haveSameStep(rule, other, i))
                                && other.form()
                                        .writing()
                                        .phrase()
                                        .equals(rule.form().writing().phrase()))
                        .toList());
    }

    /** A rule that takes any name takes a field's too, and one hole is like another. */
    private boolean haveSameStep(Rule one, Rule other, int index) {
        Step mine = one.steps().get(index);
        Step theirs = other.steps().get(index);
        if (mine instanceof Step.Name || theirs instanceof Step.Name) {
            return isName(mine) && isName(theirs);
        }
        return mine.isHole() == theirs.isHole() && wordAt(one, index).equals(wordAt(other, index));
    }

    private static boolean isName(Step step) {
        return step instanceof Step.Name || (step instanceof Step.Word word && Words.isWord(word.text()));
    }

    Grammar grammar() {
        return grammar;
    }

    /** The word at a position in a rule, as the lexer knows it; empty if there is none. */
    String wordAt(Rule rule, int index) {
        return index < rule.steps().size() && rule.steps().get(index) instanceof Step.Word word
                ? grammar.lexer().key(word.text())
                : "";
    }
}
