package dev.symantics.serialize.internal.surface;

import dev.symantics.Associativity;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.form.Codec;
import dev.symantics.form.Form;
import dev.symantics.serialize.internal.grammar.Functions;
import dev.symantics.serialize.internal.grammar.Grammar;
import dev.symantics.serialize.internal.grammar.Lexeme;
import dev.symantics.serialize.internal.grammar.Rule;
import dev.symantics.serialize.internal.grammar.Scanner;
import dev.symantics.serialize.internal.grammar.State;
import dev.symantics.serialize.internal.grammar.Vocabulary;
import dev.symantics.serialize.internal.read.Problems;
import dev.symantics.serialize.internal.read.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads text by precedence climbing, and goes on after a mistake.
 *
 * <pre>
 * expression = operand (operator | argument)*
 * operand    = literal | name | name "(" arguments ")" | "(" expression ")" | let | rule
 * operator   = a rule that starts with a hole, such as $a + $b or $list.size()
 * </pre>
 *
 * <p>The parser knows no form. It follows the {@link State}s of the language's rules, and where several rules read the
 * same text it leaves the choice to the elaborator.
 */
public final class Parser {
    private static final State CLOSING = State.awaiting(")");
    private static final State ARGUMENTS = State.awaiting(",", ")");
    private static final State EQUALS = State.awaiting("=");
    private static final State IN = State.awaiting("in");

    private final Reading reading;
    private final Names names;
    private final Scanner scanner;
    private final Grammar grammar;
    private final Tokens tokens;
    private final Recovery recovery;
    private final Atoms atoms;
    private int brackets;

    /** A text as it was written, with the scanner that has passed over it. */
    public record Parsed(Surface term, Scanner scanner) {
        /** The comments in and around the term. */
        public List<Scanner.Comment> comments() {
            return scanner.comments();
        }
    }

    Parser(Scanner scanner, Reading reading, Names names, UnaryOperator<Problem> inSource) {
        this.reading = reading;
        this.names = names;
        this.scanner = scanner;
        this.grammar = reading.vocabulary().grammar();
        this.tokens = new Tokens(scanner, reading, names);
        this.recovery = new Recovery(tokens, reading, inSource);
        this.atoms = new Atoms(tokens, reading, recovery);
    }

    /** Reads a source that is one term. Mistakes go to the reading's problems. */
    public static Parsed parse(Source source, Vocabulary vocabulary, Limits limits, Names names, Problems problems) {
        Reading reading = new Reading(source, vocabulary, limits, source::place, problems);
        Scanner scanner = Scanner.ofInput(source, vocabulary.grammar().lexer());
        return new Parsed(new Parser(scanner, reading, names, problem -> problem).whole(), scanner);
    }

    Atoms atoms() {
        return atoms;
    }

    /** All that is left of the input. */
    Surface whole() {
        Surface term = expression(Rule.LOOSEST, null, Stops.NONE);
        while (!scanner.atEnd()) {
            term = operators(recovery.junkAfter(term, Stops.NONE), Rule.LOOSEST, null, Stops.NONE);
        }
        return term;
    }

    /**
     * An expression with no operator looser than {@code level}.
     *
     * @param before the operator whose right operand this is, if it is one
     */
    private Surface expression(long level, @Nullable Rule before, Stops stops) {
        return operators(operand(level, stops), level, before, stops);
    }

    /** An expression that is an argument of some form. */
    private Surface inner(long level, @Nullable Rule before, Stops stops) {
        reading.enter(scanner.place());
        Surface term = operators(operand(level, stops), level, before, stops);
        reading.leave();
        return term;
    }

    private Surface operators(Surface first, long level, @Nullable Rule before, Stops stops) {
        Surface left = first;
        Rule previous = before;
        while (!scanner.atEnd() && !tokens.atStop(stops)) {
            if (tokens.operator() instanceof State state) {
                Rule operator = state.rules().getFirst();
                if (operator.level() < level) {
                    break;
                }
                boolean groups = groups(previous, operator);
                left = rule(grammar.operators(), new ArrayList<>(List.of(left)), left.start(), stops);
                left = groups ? left : new Surface.Broken(List.of(), left.start(), left.end());
                previous = operator.level() == Rule.TIGHTEST ? previous : operator;
            } else if (tokens.startsArgument()) {
                if (Rule.APPLICATION < level) {
                    break;
                }
                reading.count(left.start());
                left = new Surface.Apply(left, inner(Rule.TIGHTEST, null, stops), left.start(), scanner.previousEnd());
            } else if (scanner.is(",") || scanner.lexeme().closesBracket() || tokens.atAnyStop(stops)) {
                break;
            } else {
                reading.count(scanner.place());
                left = recovery.junkAfter(left, stops);
            }
        }
        return left;
    }

    /** Whether an operator may follow another with no brackets. If it may not, that is reported. */
    private boolean groups(@Nullable Rule previous, Rule next) {
        if (previous == null
                || previous.isClosed()
                || previous.level() != next.level()
                || (previous.associativity() == next.associativity() && next.associativity() != Associativity.NONE)) {
            return true;
        }
        recovery.report(() -> scanner.here(
                ProblemKind.SYNTAX,
                Problem.quote(scanner.lexeme().text()) + " cannot follow '" + previous
                        + "' with no brackets: put some around the one that goes first"));
        return false;
    }

    private Surface operand(long level, Stops stops) {
        Lexeme lexeme = scanner.lexeme();
        if (tokens.atNegativeLiteral()) {
            return literal();
        } else if (scanner.is("(")) {
            return group(stops);

        } else if (tokens.atName() && !formWinsOverName()) {
            return name(level, stops);
        } else if (tokens.calledForm() instanceof Form form && grammar.call(form) instanceof State call) {
            return rule(call, new ArrayList<>(List.of(word(scanner.next()))), lexeme.start(), stops);
        } else if (grammar.operands().after(lexeme) instanceof State state && startsRule(state)) {
            Rule first = state.rules().getFirst();
            return state.rules().size() == 1 && Functions.isLambda(first)
                    ? lambda(first, Objects.requireNonNull(state.afterVariable()), stops)
                    : rule(grammar.operands(), new ArrayList<>(), lexeme.start(), stops);
        } else if (grammar.literals().isLiteral(lexeme)) {
            return literal();
        } else if (scanner.is("let") && (grammar.isReserved(lexeme) || atHiddenLet())) {
            return let(stops);
        } else if (lexeme.isName()
                && !grammar.isReserved(lexeme)
                && tokens.operator() == null
                && !(grammar.lexer().knows(lexeme) && tokens.atAnyStop(stops))) {
            return name(level, stops);
        }
        return recovery.missingTerm();
    }

    /** Where no variable can be applied, {@code size(size)} can only mean the form. */
    private boolean formWinsOverName() {
        return grammar.applications().isEmpty()
                && scanner.lexeme().mayBeKeyword()
                && !names.isDefinition(scanner.lexeme().text())
                && (tokens.calledForm() != null || tokens.wordsMatch(grammar.operands(), true));
    }

    /** A word that starts patterns is a name after all, if the next token fits none of them or any name may stand here. */
    private boolean startsRule(State afterWord) {
        return afterWord.endsWords()
                || !scanner.lexeme().isName()
                || (names.allowsAnyName()
                        ? tokens.wordsMatch(grammar.operands(), true) || tokens.wordsMatch(grammar.operands(), false)
                        : afterWord.after(scanner.ahead()) != null);
    }

    /** Where the language hides {@code let}, one is still read as such, so that it is one mistake. */
    private boolean atHiddenLet() {
        Lexeme next = scanner.ahead();
        return next.isName() && !grammar.lexer().knows(next);
    }

    private Surface literal() {
        reading.count(scanner.place());
        return atoms.literal();
    }

    /** A name, or a call of one. As an argument, {@code g f(x)} is {@code (g f) x}, unless it has a comma. */
    private Surface name(long level, Stops stops) {
        reading.count(scanner.place());
        boolean called = grammar.applications().isEmpty()
                ? scanner.ahead().is("(") && grammar.operators().after("(") == null
                : scanner.touchesBracket()
                        && (level < Rule.TIGHTEST || !tokens.atName() || tokens.bracketAheadHasComma());
        Lexeme lexeme = scanner.next();
        Surface.Name name = new Surface.Name(lexeme.text(), lexeme.start(), lexeme.end());
        if (!called || tokens.atStop(stops)) {
            return name;
        }
        scanner.next();
        List<Surface> arguments = new ArrayList<>();
        for (boolean more = !scanner.is(")"); more; more = takeComma()) {
            arguments.add(inner(Rule.LOOSEST, null, stops.closedBy(ARGUMENTS)));
        }
        return recovery.close(")", stops)
                ? new Surface.Call(name, List.copyOf(arguments), name.start(), scanner.previousEnd())
                : new Surface.Broken(arguments, name.start(), scanner.previousEnd());
    }

    private boolean takeComma() {
        int place = scanner.place();
        boolean found = scanner.take(",");
        if (found && scanner.is(")")) {
            recovery.trailingComma(place);
            return false;
        }
        return found;
    }

    /** A term in round brackets; or a pattern that starts with one, such as {@code ($first, $second)}. */
    private Surface group(Stops stops) {
        Lexeme open = scanner.next();
        List<Part> parts = new ArrayList<>(List.of(word(open)));
        State pattern = grammar.operands().after("(");
        if (pattern != null
                && (pattern.after(scanner.lexeme()) != null
                        || (pattern.afterVariable() instanceof State next && tokens.atVariable(next)))) {
            return rule(pattern, parts, open.start(), stops);
        }
        reading.nest(++brackets, open.start());
        if (!reading.admitsExtra()) {
            throw reading.failure(reading.limits().tooManyForms(), open.start());
        }
        State afterTerm = pattern != null && pattern.hole() instanceof State.Hole hole ? hole.next() : CLOSING;
        Surface term = expression(Rule.LOOSEST, null, stops.closedBy(CLOSING).andAlso(afterTerm));
        brackets--;
        if (!scanner.is(")") && afterTerm.after(scanner.lexeme()) != null) {
            parts.add(term);
            return rule(afterTerm, parts, open.start(), stops);
        }
        boolean sound = scanner.is(")");
        recovery.close(")", stops);
        return sound
                ? new Surface.Group(term, term.at(), open.start(), scanner.previousEnd())
                : new Surface.Broken(List.of(term), open.start(), scanner.previousEnd());
    }

    /** Follows rules from a state to their end. The parts are those read so far. */
    private Surface rule(State from, List<Part> parts, int start, Stops stops) {
        reading.count(scanner.place());
        State state = from;
        while (true) {
            state = words(state, parts);
            State.Hole hole = state.hole();
            if (state.afterVariable() instanceof State next
                    && ((hole == null && state.ended().isEmpty()) || tokens.atVariable(next))) {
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
            parts.add(word(scanner.next()));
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
        if (hole.literal() instanceof Codec<?> codec) {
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
                ? inner(level, last != null && last.isOperator() ? last : null, stops)
                : phrase(hole, level, stops);
        for (int i = 0; i < hole.scope().size(); i++) {
            reading.variables().unbind();
        }
        return term;
    }

    /** The hole of {@code has($user.nick)} takes no more than the one of {@code $user.nick} does. */
    private boolean isFollowedByPostfix(State next) {
        return next.keywords().size() == 1
                && grammar.operators().after(next.keywords().iterator().next()) instanceof State operator
                && operator.rules().getFirst().level() == Rule.TIGHTEST;
    }

    /** A phrase; or an ordinary term, where the hole takes one too or the phrase has a rule that wraps one. */
    private Surface phrase(State.Hole hole, long level, Stops stops) {
        int start = scanner.place();
        reading.enter(start);
        State byWord = tokens.phraseHere(hole);
        State afterTerm = termFirstPhrase(hole);
        Surface term;
        if (byWord != null) {
            term = rule(byWord, new ArrayList<>(), start, stops);
        } else if (afterTerm == null) {
            term = expression(level, null, stops);
        } else {
            boolean mayStandAlone = hole.takesTerm() || !afterTerm.ended().isEmpty();
            term = expression(level, null, mayStandAlone ? stops.andAlso(afterTerm) : stops.closedBy(afterTerm));
            if (!mayStandAlone || tokens.follows(afterTerm)) {
                term = rule(afterTerm, new ArrayList<>(List.of(term)), start, stops);
            }
        }
        reading.leave();
        return term;
    }

    /** The state after the first term of a hole's phrase, if that may start with a term. */
    private @Nullable State termFirstPhrase(State.Hole hole) {
        for (String phrase : hole.phrases()) {
            if (grammar.phrase(phrase).hole() instanceof State.Hole first) {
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
        Part.Word name = word(scanner.next());
        if (!called && parts.size() == 2 && parts.getFirst() instanceof Surface owner) {
            if (scanner.is(")")) {
                recovery.hush();
            }
            return new Surface.UnknownField(owner, name, start, name.end());
        }
        parts.add(name);
        return recovery.unknownMember(parts, state.keywords());
    }

    /** A function, from its backslash on. */
    private Surface lambda(Rule rule, State afterVariable, Stops stops) {
        int start = scanner.next().start();
        List<Part.Variable> variables = new ArrayList<>();
        do {
            reading.count(scanner.place());
            reading.enter(variables.isEmpty() ? start : scanner.place());
            variables.add(atoms.variable(afterVariable, stops));
        } while (afterVariable.after(scanner.lexeme()) == null
                && (scanner.lexeme().isName() || scanner.is("("))
                && !variables.getLast().name().text().isEmpty());
        boolean sound = recovery.close(afterVariable.keywords().iterator().next(), stops);
        variables.forEach(variable -> reading.variables().bind(variable.name().text()));
        Surface body = sound ? expression(Rule.LOOSEST, null, stops) : recovery.missingTerm();
        for (int i = 0; i < variables.size(); i++) {
            reading.variables().unbind();
            reading.leave();
        }
        return new Surface.Lambda(rule, List.copyOf(variables), body, start, scanner.previousEnd());
    }

    /** {@code let x = a in b}. The first {@code in} outside brackets is its own, even if that word is an operator too. */
    private Surface let(Stops stops) {
        Lexeme let = scanner.lexeme();
        reading.count(let.start());
        if (!grammar.hasLet()) {
            String what = grammar.functions().canBind() ? "'let'" : "functions, which 'let' needs";
            recovery.report(reading.vocabulary().lacks(what), let.start(), let.end());
        }
        scanner.next();
        Part.Variable variable = atoms.variable(EQUALS, stops);
        boolean sound = scanner.takeSigns("=");
        if (!sound) {
            recovery.report(() -> scanner.expected("'='"));
            recovery.skipUntil(() -> tokens.atAnyStop(stops.closedBy(IN)));
        }
        Surface value = sound ? inner(Rule.LOOSEST, null, stops.closedBy(IN)) : recovery.missingTerm();
        reading.variables().bind(variable.name().text());
        Surface body = recovery.close("in", stops) ? inner(Rule.LOOSEST, null, stops) : recovery.missingTerm();
        reading.variables().unbind();
        return new Surface.Let(variable, value, body, let.start(), scanner.previousEnd());
    }

    static Part.Word word(Lexeme lexeme) {
        return new Part.Word(lexeme.text(), lexeme.start(), lexeme.end());
    }

    static boolean isDot(Part part) {
        return part instanceof Part.Word word && word.text().startsWith(".");
    }
}
