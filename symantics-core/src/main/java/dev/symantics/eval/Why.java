package dev.symantics.eval;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.internal.term.ClosedTerm;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The result of one run of a term, with the parts of the term that decided it. It works for every language.
 *
 * {@snippet :
 * Why<Boolean> why = Why.of(rule, facts, Limits.UNTRUSTED);
 * why.result();     // Right(false)
 * why.describe();   // 1:1   user.active && user.age > 60 is false
 *                   // 1:16    user.age > 60 is false
 *                   // 1:16      user.age is 34
 * }
 *
 * <p>The term is run once, as {@link Eval#run(Term, Limits)} runs it, and nothing else is evaluated. The explanation is
 * bounded: it has at most 200 reasons, and long texts are cut short.
 *
 * @param <A> the type of the value
 */
public final class Why<A> {
    private final Either<Problem, A> result;
    private final Optional<Reason> reason;

    private Why(Either<Problem, A> result, Optional<Reason> reason) {
        this.result = result;
        this.reason = reason;
    }

    /** Runs a term that has no inputs. */
    public static <A> Why<A> of(Term<?, A> term, Limits limits) {
        return applying(term, value -> value, limits);
    }

    /** Runs a rule on its one input. */
    public static <I, A> Why<A> of(Term<?, Function<I, A>> rule, I input, Limits limits) {
        return applying(rule, function -> function.apply(input), limits);
    }

    /**
     * Runs a rule on any inputs.
     *
     * @param apply gives the inputs to the value of the term, as in {@code function -> reader.apply(function, inputs)}
     */
    public static <F, A> Why<A> applying(Term<?, F> rule, Function<? super F, ? extends A> apply, Limits limits) {
        ClosedTerm<?, F> closed = ClosedTerm.of(rule);
        Recorder recorder = new Recorder();
        Recording recording = new Recording(new Eval(Strategy.BY_VALUE, limits), recorder);
        Either<Problem, A> result = SymanticsException.catching(
                () -> apply.apply(recording.value(closed.walk(() -> closed.<Recording>spliced(recording)))));
        return new Why<>(
                result, recorder.finish().map(new Reasons(rule.language().dialect())::of));
    }

    /** The value, or the problem that ended the run. */
    public Either<Problem, A> result() {
        return result;
    }

    /** The whole term, with its reasons. There is none if nothing was evaluated, as when an input is missing. */
    public Optional<Reason> reason() {
        return reason;
    }

    /** The reasons as a person reads them: one a line, after its place, and indented under what it decided. */
    public String describe() {
        List<Line> lines = new ArrayList<>();
        reason.ifPresent(whole -> addLines(whole, "", lines));
        int width = lines.stream().mapToInt(line -> line.place.length()).max().orElse(0);
        return lines.stream()
                .map(line ->
                        width == 0 ? line.text : line.place + " ".repeat(width + 2 - line.place.length()) + line.text)
                .collect(Collectors.joining("\n"));
    }

    private record Line(String place, String text) {}

    private static void addLines(Reason reason, String indent, List<Line> lines) {
        lines.add(new Line(reason.place(), indent + reason));
        reason.reasons().forEach(inner -> addLines(inner, indent + "  ", lines));
        reason.omitted().ifPresent(omitted -> lines.add(new Line("", indent + "  (" + omitted + ")")));
    }

    @Override
    public String toString() {
        return describe();
    }
}
