package dev.symantics.serialize.internal.grammar;

import dev.symantics.form.Codec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How far the parser has come in every rule that still matches. Rules with a shared start advance together, so the
 * parser never has to guess.
 *
 * <p>Take {@code $x like $p} and {@code $x like $p escape $e}. After {@code a like b} both are in one state. The first
 * rule has {@linkplain #ended ended} there, and the word {@code escape} leads on to a state with only the second.
 */
public final class State {
    /**
     * The holes that the rules of a state have next.
     *
     * @param next the state after the hole
     * @param literal the codec of a literal, if no rule takes a term here
     * @param takesTerm whether some rule takes an ordinary term or a literal
     * @param phrases the phrases that rules ask for
     * @param scope as in {@link Step.Term}
     */
    public record Hole(
            State next, @Nullable Codec<?> literal, boolean takesTerm, List<String> phrases, List<Integer> scope) {}

    /** A position in a rule. In a list it also matters what came last. */
    private record Position(Rule rule, int index, After after) {
        @Nullable
        Step step() {
            return index < rule.steps().size() ? rule.steps().get(index) : null;
        }

        Position next() {
            return new Position(rule, index + 1, After.NOTHING);
        }

        /** The word that must come here, if one must. */
        Step.@Nullable Word word() {
            return switch (step()) {
                case Step.Word word -> word;
                case Step.Items items when after == After.ITEM -> new Step.Word(items.separator(), false, false, true);
                case null, default -> null;
            };
        }

        /** The position after whatever comes here. */
        Position advanced() {
            return step() instanceof Step.Items
                    ? new Position(rule, index, after == After.ITEM ? After.SEPARATOR : After.ITEM)
                    : next();
        }

        /** This position, and the one after a list that may end here. */
        Stream<Position> orPastList() {
            boolean mayEnd = step() instanceof Step.Items items && (after != After.SEPARATOR || items.mayTrail());
            return mayEnd ? Stream.concat(Stream.of(this), next().orPastList()) : Stream.of(this);
        }
    }

    private enum After {
        NOTHING,
        ITEM,
        SEPARATOR
    }

    private final List<Rule> rules;
    private final List<Rule> ended;
    private final Map<String, State> keywords = new LinkedHashMap<>();
    private final Map<String, State> fields = new LinkedHashMap<>();
    private @Nullable State name;
    private @Nullable State variable;
    private @Nullable Hole hole;

    private State(List<Position> positions) {
        this.rules = positions.stream().map(Position::rule).distinct().toList();
        this.ended = positions.stream()
                .filter(at -> at.step() == null)
                .map(Position::rule)
                .toList();
    }

    /**
     * The state in which some rules start.
     *
     * @param skipped how many steps of each have been read already
     * @param key gives the spelling by which a keyword is known
     */
    static State of(List<Rule> rules, int skipped, UnaryOperator<String> key) {
        return new Builder(key, new HashMap<>())
                .state(rules.stream().map(rule -> new Position(rule, skipped, After.NOTHING)));
    }

    /** A state that waits for one of some words, for what the parser reads by itself, such as brackets. */
    public static State awaiting(String... words) {
        State state = new State(List.of());
        Stream.of(words).forEach(word -> state.keywords.put(word, state));
        return state;
    }

    /** The rules that match so far. */
    public List<Rule> rules() {
        return rules;
    }

    /** The rules that are complete here. They are overloads of each other. */
    public List<Rule> ended() {
        return ended;
    }

    /** The state after a token, if that is a word or a name which may come here. */
    public @Nullable State after(Lexeme lexeme) {
        State next = fields.isEmpty() || !lexeme.isName() ? null : fields.get(lexeme.text());
        if (next == null && lexeme.mayBeKeyword()) {
            next = keywords.get(lexeme.key());
        }
        return next == null && lexeme.isName() ? name : next;
    }

    public @Nullable State after(String keyword) {
        return keywords.get(keyword);
    }

    /** The keywords that may come here. */
    public Set<String> keywords() {
        return Collections.unmodifiableSet(keywords.keySet());
    }

    /** The names of fields that may come here. */
    public Set<String> fields() {
        return Collections.unmodifiableSet(fields.keySet());
    }

    /** The state after a variable, if one may be bound here. */
    public @Nullable State afterVariable() {
        return variable;
    }

    public @Nullable Hole hole() {
        return hole;
    }

    /** Whether a run of words may stop here, as some rule ends or goes on with something else. */
    public boolean endsWords() {
        return rules.isEmpty() || !ended.isEmpty() || hole != null || variable != null;
    }

    /** Makes all the states that follow from one, each once. */
    private record Builder(UnaryOperator<String> key, Map<List<Position>, State> made) {
        State state(Stream<Position> reached) {
            List<Position> positions =
                    reached.flatMap(Position::orPastList).distinct().toList();
            State state = made.get(positions);
            if (state == null) {
                state = new State(positions);
                made.put(positions, state);
                link(state, positions);
            }
            return state;
        }

        private void link(State state, List<Position> positions) {
            Map<String, List<Position>> keywords = new LinkedHashMap<>();
            Map<String, List<Position>> fields = new LinkedHashMap<>();
            for (Position at : positions) {
                Step.Word word = at.word();
                if (word != null) {
                    (word.isField() ? fields : keywords)
                            .computeIfAbsent(
                                    word.isField() ? word.text() : key.apply(word.text()), text -> new ArrayList<>())
                            .add(at);
                }
            }
            // Whatever word comes, it is a name too, for the rules that take any name.
            List<Position> names = positions.stream()
                    .filter(at -> at.step() instanceof Step.Name)
                    .toList();
            keywords.forEach((text, at) ->
                    state.keywords.put(text, past(List.of(at, Words.isWord(text) ? names : List.of()))));
            fields.forEach((text, at) -> state.fields.put(
                    text, past(List.of(at, keywords.getOrDefault(key.apply(text), List.of()), names))));
            List<Position> variables = positions.stream()
                    .filter(at -> at.step() instanceof Step.Variable)
                    .toList();
            List<Position> holes = positions.stream()
                    .filter(at -> at.word() == null
                            && at.step() != null
                            && at.rule.steps().get(at.index).isHole())
                    .toList();
            state.name = names.isEmpty() ? null : past(List.of(names));
            state.variable = variables.isEmpty() ? null : past(List.of(variables));
            state.hole = holes.isEmpty() ? null : hole(holes);
        }

        private Hole hole(List<Position> holes) {
            List<Step> steps =
                    holes.stream().map(at -> at.rule.steps().get(at.index)).toList();
            return new Hole(
                    past(List.of(holes)),
                    steps.stream().allMatch(Step.Literal.class::isInstance)
                            ? ((Step.Literal) steps.getFirst()).codec()
                            : null,
                    steps.stream().anyMatch(step -> step.phrase() == null),
                    steps.stream()
                            .flatMap(step -> Stream.ofNullable(step.phrase()))
                            .distinct()
                            .toList(),
                    steps.getFirst() instanceof Step.Term term ? term.scope() : List.of());
        }

        private State past(List<List<Position>> groups) {
            return state(groups.stream().flatMap(List::stream).map(Position::advanced));
        }
    }
}
