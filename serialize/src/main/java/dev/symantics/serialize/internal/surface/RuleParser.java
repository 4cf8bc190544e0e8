package dev.symantics.serialize.internal.surface;

import dev.symantics.form.Codec;
import dev.symantics.serialize.internal.grammar.Grammar;
import dev.symantics.serialize.internal.grammar.Rule;
import dev.symantics.serialize.internal.grammar.Scanner;
import dev.symantics.serialize.internal.grammar.State;
import dev.symantics.serialize.internal.read.Reading;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an operator, a pattern or a call, by following the {@link State}s of all the rules that still match. */
final class RuleParser {
    private final Parser parser;
    private final Tokens tokens;
    private final Scanner scanner;
    private final Grammar grammar;
    private final Reading reading;
    private final Atoms atoms;
    private final Recovery recovery;

    RuleParser(Parser parser, Tokens tokens, Reading reading, Atoms atoms) {
        this.parser = parser;
        this.tokens = tokens;
        this.scanner = tokens.scanner;
        this.grammar = tokens.grammar;
        this.reading = reading;
        this.atoms = atoms;
        this.recovery = atoms.recovery();
    }

    /** Follows rules from a state to their end. The parts are those read so far. */
    Surface follow(State from, List<Part> parts, int start, Stops stops) {
        reading.count(scanner.place());
        State state = from;
        while (true) {
            state = words(state, parts);
            State.Hole hole = state.hole();
            State next = state.afterVariable();
            if (next != null && ((hole == null && state.ended().isEmpty()) || tokens.atVariable(state))) {
                parts.add(atoms.variable(next, stops));
                state = next;
            } else if (hole != null && fills(state, hole, stops)) {
                parts.add(hole(hole, parts, stops));
                state = hole.next();
            } else if (!state.ended().isEmpty()) {
                return use(state, parts, start);
            } else if (scanner.lexeme().isName() && isDot(parts.getLast())) {
                return unknownMember(state, parts, start);
            } else if (!recovery.resume(state, parts, stops)) {
                return recovery.abandon(parts, start);
            }
        }
    }

    /**
     * Takes as many words as some rule has next. If they lead nowhere, it goes back to where a rule last ended or had a
     * hole: so a field {@code math} stands beside {@code math.abs($x)}. It never goes back out of a call's bracket.
     */
    private State words(State from, List<Part> parts) {
        State state = from;
        State rest = null;
        Scanner.Mark restMark = null;
        int restSize = 0;
        for (State next = state.after(scanner.lexeme()); next != null; next = state.after(scanner.lexeme())) {
            if (state.endsWords()
                    && (state.afterVariable() == null || scanner.lexeme().isName())) {
                rest = state;
                restMark = scanner.mark();
                restSize = parts.size();
            }
            if (scanner.is("(")
                    && state.hole() == null
                    && grammar.applications().isEmpty()) {
                rest = null;
            }
            parts.add(Parser.word(scanner.next()));
            state = next;
        }
        if (state.endsWords() || rest == null || restMark == null) {
            return state;
        }
        scanner.reset(restMark);
        parts.subList(restSize, parts.size()).clear();
        return rest;
    }

    /** Whether a hole is to be read here. It is not if a rule may end and no term starts, or if a bracket closes early. */
    private boolean fills(State state, State.Hole hole, Stops stops) {
        if (tokens.phraseHere(hole) != null) {
            return true;
        } else if (!hole.takesTerm() && termFirstPhrase(hole) == null) {
            return false;
        }
        return state.ended().isEmpty()
                ? !scanner.lexeme().closesBracket() || !hole.next().ended().isEmpty() || tokens.startsTerm()
                : !tokens.atStop(stops) && tokens.startsTerm();
    }

    private Surface hole(State.Hole hole, List<Part> parts, Stops outer) {
        State next = hole.next();
        Codec<?> codec = hole.literal();
        if (codec != null) {
            return atoms.literal(codec, next, outer);
        }
        Rule last = next.ended().isEmpty() ? null : next.ended().getFirst();
        Stops stops = last == null ? outer.closedBy(next) : outer.andAlso(next);
        if (!hole.scope().isEmpty()) {
            List<Part> variables =
                    parts.stream().filter(Part.Variable.class::isInstance).toList();
            hole.scope()
                    .forEach(index -> reading.variables()
                            .bind(((Part.Variable) variables.get(index)).name().text()));
        }
        long level = last != null ? last.lastHoleLevel() : isFollowedByPostfix(next) ? Rule.TIGHTEST : Rule.LOOSEST;
        Surface term = hole.phrases().isEmpty()
                ? parser.inner(level, last != null && last.isOperator() ? last : null, stops)
                : phrase(hole, level, stops);
        for (int i = 0; i < hole.scope().size(); i++) {
            reading.variables().unbind();
        }
        return term;
    }

    /** The hole of {@code has($user.nick)} takes no more than the one of {@code $user.nick} does. */
    private boolean isFollowedByPostfix(State next) {
        State operator = next.keywords().size() == 1
                ? grammar.operators().after(next.keywords().iterator().next())
                : null;
        return operator != null && operator.rules().getFirst().level() == Rule.TIGHTEST;
    }

    /** A phrase; or an ordinary term, where the hole takes one too or the phrase has a rule that wraps one. */
    private Surface phrase(State.Hole hole, long level, Stops stops) {
        int start = scanner.place();
        reading.enter(start);
        State byWord = tokens.phraseHere(hole);
        State afterTerm = termFirstPhrase(hole);
        Surface term;
        if (byWord != null) {
            term = follow(byWord, new ArrayList<>(), start, stops);
        } else if (afterTerm == null) {
            term = parser.expression(level, null, stops);
        } else {
            boolean mayStandAlone = hole.takesTerm() || !afterTerm.ended().isEmpty();
            term = parser.expression(level, null, mayStandAlone ? stops.andAlso(afterTerm) : stops.closedBy(afterTerm));
            if (!mayStandAlone || tokens.follows(afterTerm)) {
                term = follow(afterTerm, new ArrayList<>(List.of(term)), start, stops);
            }
        }
        reading.leave();
        return term;
    }

    /** The state after the first term of a hole's phrase, if that may start with a term. */
    private @Nullable State termFirstPhrase(State.Hole hole) {
        for (String phrase : hole.phrases()) {
            State.Hole first = grammar.phrase(phrase).hole();
            if (first != null) {
                return first.next();
            }
        }
        return null;
    }

    private Surface use(State state, List<Part> parts, int start) {
        int dot = parts.size() - 2;
        if (dot > 0
                && isDot(parts.get(dot))
                && parts.getLast() instanceof Part.Word
                && scanner.is("(")
                && grammar.applications().isEmpty()
                && tokens.operator() == null) {
            return recovery.unknownMember(parts, grammar.members());
        }

        return new Surface.Use(
                state.ended(),
                List.copyOf(parts),
                pointedAt(parts).start(),
                start,
                Math.max(start, scanner.previousEnd()));
    }

    /** The part that a problem with a rule points at: the name after a dot, or else its first word. */
    private static Part pointedAt(List<Part> parts) {
        for (int i = 1; i + 1 < parts.size(); i++) {
            if (isDot(parts.get(i))
                    && parts.get(i - 1) instanceof Surface
                    && parts.get(i + 1) instanceof Part.Word name) {
                return name;
            }
        }
        return parts.get(parts.size() > 1 && parts.getFirst() instanceof Surface ? 1 : 0);
    }

    private Surface unknownMember(State state, List<Part> parts, int start) {
        boolean called = scanner.touchesBracket();
        Part.Word name = Parser.word(scanner.next());
        if (!called && parts.size() == 2 && parts.getFirst() instanceof Surface owner) {
            if (scanner.is(")")) {
                recovery.hush();
            }
            return new Surface.UnknownField(owner, name, start, name.end());
        }
        parts.add(name);
        return recovery.unknownMember(parts, state.keywords());
    }

    static boolean isDot(Part part) {
        return part instanceof Part.Word word && word.text().startsWith(".");
    }
}
