package dev.symantics.serialize.internal.surface;

import dev.symantics.SymanticsException;
import dev.symantics.form.Form;
import dev.symantics.form.Template;
import dev.symantics.internal.tree.Locator;
import dev.symantics.serialize.internal.grammar.BareLiterals;
import dev.symantics.serialize.internal.grammar.Functions;
import dev.symantics.serialize.internal.grammar.Grammar;
import dev.symantics.serialize.internal.grammar.Lexeme;
import dev.symantics.serialize.internal.grammar.Rule;
import dev.symantics.serialize.internal.grammar.Scanner;
import dev.symantics.serialize.internal.grammar.State;
import dev.symantics.serialize.internal.grammar.Step;
import dev.symantics.serialize.internal.read.Reading;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The scanner, with what the parser asks about the tokens ahead of it. None of these questions takes a token. */
final class Tokens {
    /** After a mistake, so many of the innermost rules are searched for one that can go on. */
    private static final int SEARCHED = 50;

    final Scanner scanner;
    final Grammar grammar;
    private final Reading reading;
    private final Names names;

    /** The brackets that have a comma directly in them, as far as the text has been looked through. */
    private final BitSet withComma = new BitSet(0);

    private int commasKnownTo;

    Tokens(Scanner scanner, Reading reading, Names names) {
        this.scanner = scanner;
        this.grammar = reading.vocabulary().grammar();
        this.reading = reading;
        this.names = names;
    }

    /** Whether the token is a variable, an input or a definition. These hide the language's words, which may grow in number. */
    boolean atName() {
        Lexeme lexeme = scanner.lexeme();
        return lexeme.sort() == Lexeme.Sort.QUOTED_NAME
                || (lexeme.isName()
                        && (reading.variables().levelOf(lexeme.text()) != null
                                || ((names.isDefinition(lexeme.text()) || names.isInput(lexeme.text()))
                                        && !grammar.isReserved(lexeme))));
    }

    /** The state after this token, if it is an operator. */
    @Nullable
    State operator() {
        State state = grammar.operators().after(scanner.lexeme());
        return state != null && atName() ? null : state;
    }

    /** Whether the token ends the hole. One that is an operator too ends it only if the rest of its words follow. */
    boolean atStop(Stops stops) {
        for (Stops each = stops; each != null; each = each.open()) {
            if (follows(each.state())
                    && (operator() == null || each.state().hole() != null || wordsMatch(each.state(), false))) {
                return true;
            }
        }
        return false;
    }

    /** Whether the input ends here, or some enclosing rule can go on. */
    boolean atAnyStop(Stops stops) {
        Stops each = stops;
        for (int i = 0; each != null && i < SEARCHED; i++, each = each.enclosing()) {
            if (follows(each.state())) {
                return true;
            }
        }
        return scanner.atEnd();
    }

    /** Whether the token is a word that a state takes, or one that starts the phrase which it takes. */
    boolean follows(State state) {
        State.Hole hole = state.hole();
        return state.after(scanner.lexeme()) != null || (hole != null && phraseHere(hole) != null);
    }

    /** The start of the phrase that a hole asks for, if one of its words is here. */
    @Nullable
    State phraseHere(State.Hole hole) {
        for (String phrase : hole.phrases()) {
            if (grammar.phrase(phrase).after(scanner.lexeme()) != null && !(hole.takesTerm() && atName())) {
                return grammar.phrase(phrase);
            }
        }
        return null;
    }

    /** Whether the words from here on take a state to the end of a rule or to a hole; if asked, through a round bracket. */
    boolean wordsMatch(State from, boolean throughBracket) {
        Scanner.Mark mark = scanner.mark();
        boolean matched = false;
        for (State state = from.after(scanner.lexeme());
                state != null && !matched;
                state = state.after(scanner.lexeme())) {
            matched = throughBracket ? scanner.is("(") : state.endsWords();
            if (!matched) {
                scanner.next();
            }
        }
        scanner.reset(mark);
        return matched;
    }

    /** Whether a variable is bound here, where a rule might also have a term or its end. */
    boolean atVariable(State state) {
        State after = state.afterVariable();
        if (after == null || !scanner.lexeme().isName()) {
            return false;
        }
        Lexeme next = scanner.ahead();
        return after.after(next) != null || next.is(":") || (after.afterVariable() != null && next.isName());
    }

    boolean startsTerm() {
        Lexeme lexeme = scanner.lexeme();
        return startsAtom()
                || grammar.operands().after(lexeme) != null
                || (scanner.is("let") && grammar.isReserved(lexeme));
    }

    /** Whether the token starts what a function may be applied to with no brackets. */
    boolean startsArgument() {
        if (grammar.applications().isEmpty()) {
            return false;
        }
        State rules = grammar.operands().after(scanner.lexeme());
        return startsAtom()
                || call() != null
                || (rules != null
                        && rules.rules().stream().anyMatch(rule -> rule.isClosed() || Functions.isLambda(rule)));
    }

    private boolean startsAtom() {
        Lexeme lexeme = scanner.lexeme();
        return scanner.is("(")
                || grammar.literals().isLiteral(lexeme)
                || atName()
                || (lexeme.isName() && !grammar.lexer().knows(lexeme));
    }

    /**
     * The state after the name, if a form is written {@code name(a, b)} from here. Its name may also start a pattern, and then the
     * bracket must touch it: {@code if(a, b, c)} is a call, and {@code if(a) then b else c} is not.
     */
    @Nullable
    State call() {
        Form form = scanner.lexeme().sort() == Lexeme.Sort.WORD
                ? reading.vocabulary().form(scanner.lexeme().text())
                : null;
        State call = form == null ? null : grammar.call(form);
        State pattern = grammar.operands().after(scanner.lexeme());
        if (call == null
                || (pattern == null
                        ? !scanner.ahead().is("(")
                        : !scanner.touchesBracket() || pattern.after("(") != null)) {
            return null;
        }
        List<Step> steps = call.rules().getFirst().steps();
        if (pattern == null) {
            return call;
        } else if (steps.stream().filter(Step::isHole).count() > 1) {
            return bracketAheadHasComma() ? call : null;
        } else if (steps.stream().anyMatch(Step.Variable.class::isInstance)) {
            return secondAhead().is(Grammar.BACKSLASH) ? call : null;
        }
        // An overloaded operator, or one that reaches past its brackets, is more than the call would be.
        boolean alone = pattern.rules().size() == 1
                && (pattern.rules().getFirst().precedence() == 0
                        || pattern.rules().getFirst().precedence() == Template.TIGHT_PREFIX);
        return alone ? call : null;
    }

    private Lexeme secondAhead() {
        Scanner.Mark mark = scanner.mark();
        scanner.next();
        Lexeme second = scanner.ahead();
        scanner.reset(mark);
        return second;
    }

    /** It looks through each part of the text at most once, however deep the brackets that it is asked about. */
    boolean bracketAheadHasComma() {
        Scanner.Mark mark = scanner.mark();
        scanner.next();
        int place = scanner.place();
        if (place >= commasKnownTo) {
            Deque<Integer> open = new ArrayDeque<>();
            do {
                Lexeme lexeme = scanner.next();
                if (lexeme.opensBracket()) {
                    open.push(lexeme.start());
                } else if (lexeme.closesBracket()) {
                    open.pop();
                } else if (lexeme.is(",")) {
                    withComma.set(open.getFirst());
                }
            } while (!open.isEmpty() && open.size() <= 2L * reading.limits().maxNesting() && !scanner.atEnd());
            commasKnownTo = scanner.place();
        }
        scanner.reset(mark);
        return withComma.get(place);
    }

    /** Whether a minus sign is part of a number, as it cannot be the negation of it. The least integer has no opposite. */
    boolean atNegativeLiteral() {
        if (!scanner.is("-")) {
            return false;
        }
        Lexeme number = scanner.ahead();
        List<Rule> literals = BareLiterals.isNumber(number) ? grammar.literals().rulesFor(number) : List.of();
        State minus = grammar.operands().after("-");
        if (literals.isEmpty() || minus == null) {
            return !literals.isEmpty();
        }
        Rule usual = literals.getFirst();
        boolean negates = minus.rules().stream()
                .anyMatch(rule -> rule.precedence() != Template.TIGHT_PREFIX
                        || rule.signature().result().equals(usual.signature().result()));
        return !negates
                || SymanticsException.catching(
                                () -> BareLiterals.read(number, false, BareLiterals.codecOf(usual), Locator.NOWHERE))
                        .isLeft();
    }
}
