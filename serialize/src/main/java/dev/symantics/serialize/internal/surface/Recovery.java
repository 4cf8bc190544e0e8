package dev.symantics.serialize.internal.surface;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.form.Parameter;
import dev.symantics.serialize.internal.Nearest;
import dev.symantics.serialize.internal.grammar.Grammar;
import dev.symantics.serialize.internal.grammar.Lexeme;
import dev.symantics.serialize.internal.grammar.Rule;
import dev.symantics.serialize.internal.grammar.Scanner;
import dev.symantics.serialize.internal.grammar.State;
import dev.symantics.serialize.internal.grammar.Step;
import dev.symantics.serialize.internal.grammar.Vocabulary;
import dev.symantics.serialize.internal.grammar.Words;
import dev.symantics.serialize.internal.read.Reading;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reports what is wrong with the text, and finds the place where the parser can go on.
 *
 * <p>In {@code f(1 2) + 3} the parser meets {@code 2} where it needs a comma. That is reported, and all is skipped up to
 * the next operator or awaited word, here the bracket. There the parser finds an argument missing too. But it has read
 * nothing since the mistake, so it says nothing more.
 */
final class Recovery {
    private static final Pattern OPERATOR = Pattern.compile("[\\p{Sm}\\p{So}!%&*/?@^]{1,8}");

    private static final String SIGNS = "<>=!&|";

    /** A message lists so many of the words that may come. */
    private static final int LISTED = 4;

    private final Tokens tokens;
    private final Scanner scanner;
    private final Grammar grammar;
    private final Reading reading;
    private final UnaryOperator<Problem> inSource;

    /** A mistake at or before this offset follows from the last one. */
    private int quietTo = -1;

    Recovery(Tokens tokens, Reading reading, UnaryOperator<Problem> inSource) {
        this.tokens = tokens;
        this.scanner = tokens.scanner;
        this.grammar = tokens.grammar;
        this.reading = reading;
        this.inSource = inSource;
    }

    void report(Supplier<Problem> problem) {
        if (scanner.place() > quietTo) {
            reading.problems().report(inSource.apply(problem.get()));
        }
        hush();
    }

    /** Reports a problem that was thrown, which has its place. */
    void report(SymanticsException thrown) {
        if (thrown.problem().kind() == ProblemKind.LIMIT) {
            quietTo = -1;
        }
        report(thrown::problem);
    }

    void report(Problem problem, int start, int end) {
        report(() -> reading.source().place(problem, start, start, end));
    }

    /** Says that a mistake here would follow from one that is known. */
    void hush() {
        quietTo = scanner.place();
    }

    /** Reports that a term should start here. */
    Surface missingTerm() {
        report(() -> orUnknownOperator("a term"));
        return new Surface.Broken(List.of(), scanner.previousEnd(), scanner.previousEnd());
    }

    /** Reports a token that cannot follow a term, and skips to an operator or a stop. The term takes in what is skipped. */
    Surface junkAfter(Surface term, Stops stops) {
        Stops awaiting = stops;
        while (awaiting.open() != null) {
            awaiting = awaiting.open();
        }
        boolean argument = grammar.operands().after(scanner.lexeme()) != null
                && !grammar.applications().isEmpty();
        expected(awaiting.state(), argument ? ": as an argument, this needs brackets around it" : "");
        int start = scanner.place();
        skipUntil(() -> scanner.place() > start && (tokens.operator() != null || tokens.atAnyStop(stops)));
        return new Surface.Broken(List.of(term), term.start(), scanner.previousEnd());
    }

    /** Takes the word that must come, after whatever wrongly stands before it. It says whether the word was found. */
    boolean close(String word, Stops stops) {
        if (!scanner.is(word)) {
            State state = State.awaiting(word);
            expected(state, "");
            skipUntil(() -> tokens.atAnyStop(stops.closedBy(state)));
        }
        return scanner.take(word);
    }

    /** Reports that no rule of a state can go on, and skips to a word of theirs. It says whether one was found. */
    boolean resume(State state, List<Part> parts, Stops stops) {
        boolean afterComma = !parts.isEmpty()
                && parts.getLast() instanceof Part.Word word
                && word.text().equals(",");
        if (afterComma && scanner.lexeme().closesBracket()) {
            trailingComma(parts.getLast().start());
        } else if (scanner.is(",")
                && state.after(scanner.ahead()) != null
                && scanner.ahead().closesBracket()) {
            trailingComma(scanner.place());
        } else if (state.after(Grammar.BACKSLASH) != null && !scanner.is(")")) {
            report(() ->
                    scanner.expected(function(state.rules().getFirst(), parts) + ", written in place with \\ and ->"));
        } else if (!parts.isEmpty() && RuleParser.isDot(parts.getLast())) {
            report(() -> scanner.expected("the name of a field or function"));
        } else if (!wrongArity(state, parts)) {
            expected(state, "");
        }
        boolean inBrackets = openBracket(parts) != null;
        skipUntil(() -> tokens.follows(state)
                || (inBrackets
                        ? scanner.lexeme().closesBracket()
                        : tokens.atAnyStop(stops) || tokens.operator() != null));
        return state.after(scanner.lexeme()) != null;
    }

    /** Gives up on a rule, and passes the end of the bracket that it has open. Binders' bodies are dropped with their scope. */
    Surface abandon(List<Part> parts, int start) {
        String bracket = openBracket(parts);
        if (bracket != null) {
            skipUntil(() -> scanner.lexeme().closesBracket());
            if (scanner.take(String.valueOf(")]}".charAt("([{".indexOf(bracket))))) {
                quietTo = -1;
            }
        }
        // In "x between 1 or 2" the last hole has taken in what was meant to come after it, so its types mean nothing.
        boolean overran = bracket == null
                && !parts.isEmpty()
                && parts.getLast() instanceof Surface.Use last
                && !last.rules().getFirst().isClosed();
        List<Surface> terms = parts.stream()
                .limit(parts.size() - (overran ? 1 : 0))
                .takeWhile(part -> !(part instanceof Part.Variable))
                .flatMap(part -> part instanceof Surface term && !(term instanceof Surface.Literal)
                        ? Stream.of(term)
                        : Stream.empty())
                .toList();
        return new Surface.Broken(terms, start, Math.max(start, scanner.previousEnd()));
    }

    /** Reports a name after a dot that nothing calls so, and skips its arguments, whose shape is unknown. */
    Surface unknownMember(List<Part> parts, Collection<String> known) {
        Part.Word name = (Part.Word) parts.getLast();
        String what = "function " + Problem.quote(name.text()) + Nearest.hintIfNear(name.text(), known);
        report(reading.vocabulary().lacks(what), name.start(), name.end());
        if (scanner.is("(")) {
            parts.add(Parser.word(scanner.next()));
        }
        return abandon(parts, parts.getFirst().start());
    }

    /** Skips tokens, and brackets with all that is in them. */
    void skipUntil(BooleanSupplier arrived) {
        for (int depth = 0; !scanner.atEnd() && (depth > 0 || !arrived.getAsBoolean()); ) {
            Lexeme skipped = scanner.next();
            depth += skipped.opensBracket() ? 1 : skipped.closesBracket() && depth > 0 ? -1 : 0;
            Limits.checkInterrupt();
        }
        hush();
    }

    void trailingComma(int place) {
        report(Problem.of(ProblemKind.SYNTAX, "text allows no trailing comma: remove it"), place, place + 1);
    }

    /** Reports that one of a state's words should come here. */
    private void expected(State state, String remark) {
        report(() -> {
            List<String> words = Stream.concat(
                            state.keywords().stream(),
                            Stream.ofNullable(state.hole())
                                    .flatMap(hole -> hole.phrases().stream())
                                    .flatMap(phrase -> grammar.phrase(phrase).keywords().stream()))
                    .distinct()
                    .map(Problem::quote)
                    .toList();
            String what = words.isEmpty()
                    ? state.rules().isEmpty() ? "an operator or the end of the input" : "a name"
                    : String.join(" or ", words.subList(0, Math.min(LISTED, words.size())))
                            + (words.size() > LISTED ? " or the like" : "");
            return remark.isEmpty() ? orUnknownOperator(what) : scanner.expected(what, remark);
        });
    }

    /** The problem of an operator that the language lacks; for any other token, that {@code what} was expected. */
    private Problem orUnknownOperator(String what) {
        Vocabulary vocabulary = reading.vocabulary();
        String text = reading.source().text();
        Matcher operator = OPERATOR.matcher(text).region(scanner.place(), text.length());
        Problem foreign = foreignOperator();
        if (scanner.is(Grammar.BACKSLASH) && grammar.operands().after(Grammar.BACKSLASH) == null) {

            return scanner.here(vocabulary.lacks("functions"));
        } else if (foreign != null) {
            return foreign;
        } else if (scanner.atEnd()
                || !operator.lookingAt()
                || (grammar.lexer().knows(scanner.lexeme()) && !scanner.is("="))
                || operator.group().equals("=")
                || scanner.slip().isPresent()) {
            return scanner.expected(what);
        }
        Problem problem = vocabulary.lacks("operator " + Problem.quote(operator.group()));
        return reading.source().place(problem, operator.start(), operator.start(), operator.end());
    }

    /** The problem of an operator that the language spells otherwise. Its first signs may have been read, as of {@code <>}. */
    private @Nullable Problem foreignOperator() {
        String text = reading.source().text();
        int start = scanner.place();
        int end = scanner.lexeme().end();
        if (!scanner.lexeme().isName()) {
            while (start > 0 && scanner.place() - start < 2 && SIGNS.indexOf(text.charAt(start - 1)) >= 0) {
                start--;
            }
            while (end < text.length() && end - start < 3 && SIGNS.indexOf(text.charAt(end)) >= 0) {
                end++;
            }
        }
        String written = text.substring(start, end);
        // With let, a lone equals sign is more often a misplaced definition.
        Optional<String> own = scanner.atEnd() || (written.equals("=") && grammar.hasLet())
                ? Optional.empty()
                : Spellings.own(written, grammar);
        if (own.isEmpty()) {
            return null;
        }
        Problem problem = reading.vocabulary().lacks("operator " + Problem.quote(written) + ": write " + own.get());
        return reading.source().place(problem, start, start, end);
    }

    /** Reports a call with too few or too many arguments, if that is what the parts are. */
    private boolean wrongArity(State state, List<Part> parts) {
        int bracket = 0;
        while (bracket < parts.size()
                && !(parts.get(bracket) instanceof Part.Word word && word.text().equals("("))) {
            bracket++;
        }
        if (bracket == 0
                || bracket == parts.size()
                || !(parts.get(bracket - 1) instanceof Part.Word name)
                || !Words.isWord(name.text())) {
            return false;
        }
        int first = bracket + 1;
        boolean tooFew = scanner.is(")") && (state.after(",") != null || first == parts.size());
        boolean tooMany = state.after(")") != null && (scanner.is(",") || (first == parts.size() && !scanner.atEnd()));
        if (tooFew || tooMany) {
            String wanted = state.rules().stream()
                    .map(Recovery::arity)
                    .distinct()
                    .sorted()
                    .map(String::valueOf)
                    .collect(Collectors.joining(" or "));
            long commas = parts.stream()
                    .filter(part ->
                            part instanceof Part.Word word && word.text().equals(","))
                    .count();
            String found = tooMany ? "more" : String.valueOf(first == parts.size() ? 0 : commas + 1);
            report(Reading.wrongArity(name.text(), wanted, found), name.start(), name.end());
        }
        return tooFew || tooMany;
    }

    /** Describes the binder whose variables come next in a call. */
    private static String function(Rule rule, List<Part> parts) {
        long bound = parts.stream().filter(Part.Variable.class::isInstance).count();
        int count = rule.steps().stream()
                .flatMap(step -> step instanceof Step.Variable variable
                        ? Stream.of(variable.of().getFirst())
                        : Stream.empty())
                .skip(bound)
                .map(next -> ((Parameter.Binder) rule.form().parameters().get(next.parameter()))
                        .variables()
                        .size())
                .findFirst()
                .orElse(1);
        return "a function of " + count + (count == 1 ? " variable" : " variables");
    }

    private static long arity(Rule rule) {
        int last = rule.steps().size() - 1;
        return rule.hasWordAt(last - 1, "(")
                ? 0
                : 1
                        + IntStream.range(0, last)
                                .filter(i -> rule.hasWordAt(i, ","))
                                .count();
    }

    /** The last bracket among the parts that has not been closed. */
    private static @Nullable String openBracket(List<Part> parts) {
        Deque<String> open = new ArrayDeque<>();
        for (Part part : parts) {
            if (part instanceof Part.Word(String text, int start, int end) && text.length() == 1) {
                if ("([{".contains(text)) {
                    open.push(text);
                } else if (")]}".contains(text)) {
                    open.poll();
                }
            }
        }
        return open.peek();
    }
}
