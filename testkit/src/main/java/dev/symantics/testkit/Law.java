package dev.symantics.testkit;

import dev.symantics.Lang;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.internal.term.ClosedTerm;
import dev.symantics.internal.tree.Locator;
import dev.symantics.internal.tree.Node;
import dev.symantics.machines.Machine;
import dev.symantics.machines.StackCode;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.Text;
import dev.symantics.serialize.Tree;
import dev.symantics.staging.Jvm;
import dev.symantics.view.View;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Something that should be true of every term of a language. A {@link Trial} checks it.
 *
 * <p>Two runs <em>agree</em> if they give equal values or equal problems. Functions are compared by applying them to
 * sample arguments, inside a {@code List} or an {@code Optional} too. A run that reaches a limit decides nothing.
 *
 * @param <L> the language
 */
public final class Law<L> {
    /** One part of a law, which is counted and reported by itself. */
    record Clause<L>(String name, Predicate<Lang<L>> applies, Function<TermUnderTest<L>, Verdict> test) {
        Verdict judge(TermUnderTest<L> subject) {
            try {
                return test.apply(subject);
            } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
                Limits.checkInterrupt();
                return e instanceof SymanticsException refusal && decidesNothing(refusal.problem())
                        ? new Verdict.Undecided(refusal.problem().message())
                        : new Verdict.Crashes(e);
            }
        }

        private static boolean decidesNothing(Problem problem) {
            return problem.kind() == ProblemKind.LIMIT || problem.kind() == ProblemKind.UNSUPPORTED;
        }
    }

    private final List<Clause<L>> clauses;

    private Law(List<Clause<L>> clauses) {
        this.clauses = clauses;
    }

    /**
     * A term that is written as JSON or as a tree is read back as the same term, with the types that it states; also
     * when its variables are renamed to hide each other. Its view is read back as a term that agrees with it. The view
     * knows only the plainest notation, so in a language that has more, {@link #textRoundTrips} takes its place.
     */
    public static <L> Law<L> roundTrips() {
        return allOf(
                roundTrips("JSON", Json::write, Json::read),
                roundTrips("shadowed JSON", term -> new ShadowedJson(term.language()).json(treeOf(term)), Json::read),
                roundTrips("the tree", Tree::write, Tree::read),
                Law.<L>keeping("the view round-trips", term -> orThrow(Text.read(View.show(term), term.language())))
                        .inLanguages(TextLaws::viewCanSpell),
                Law.<L>textRoundTrips().inLanguages(language -> !TextLaws.viewCanSpell(language)));
    }

    /**
     * A term's source is read back as the same term, and so is its JSON with names. With blanks and comments strewn in,
     * the source is formatted to a text that means the same, has every comment, and does not change when it is
     * formatted again. A term that the language cannot write decides nothing.
     */
    public static <L> Law<L> textRoundTrips() {
        return allOf(
                of("the source round-trips", TextLaws::sourceRoundTrips),
                of("formatting keeps the meaning and is stable", TextLaws::formattingKeepsMeaning),
                roundTrips(
                        "JSON with names", term -> Json.writeWithNames(TextLaws.withClashingNames(term)), Json::read));
    }

    /** A term that is written in a format of your own is read back as the same term. */
    public static <L, S> Law<L> roundTrips(
            String format, Function<Term<L, ?>, S> write, BiFunction<S, Lang<L>, Either<Problem, Term<L, ?>>> read) {
        return of(format + " round-trips", subject -> {
            Term<L, ?> term = subject.term();
            Object written = Trees.outline(treeOf(term));
            Object back = Trees.outline(treeOf(orThrow(read.apply(write.apply(term), term.language()))));
            return written.equals(back) ? new Verdict.Holds() : new Verdict.Differs(written, back);
        });
    }

    /** The JVM compiler, the stack code and the abstract machine each agree with the evaluator. */
    public static <L> Law<L> enginesAgree() {
        return allOf(agrees("Jvm", Jvm::run), agrees("StackCode", StackCode::run), agrees("Machine", Machine::run));
    }

    /** An engine of your own agrees with the evaluator. If terms can loop, it must keep to the limits it is given. */
    public static <L> Law<L> agrees(String engine, BiFunction<Term<L, ?>, Limits, ?> run) {
        return of(
                engine + " agrees with the evaluator",
                subject -> subject.behavesLike(limits -> run.apply(subject.term(), limits)));
    }

    /**
     * What a pass makes of a term has the term's type, and agrees with it. A pass may refuse a term as {@linkplain
     * ProblemKind#UNSUPPORTED unsupported} or too large, which decides nothing.
     */
    public static <L> Law<L> keepsValue(String pass, UnaryOperator<Term<L, ?>> apply) {
        return keeping(pass + " keeps the value", apply);
    }

    /** Several laws as one. */
    @SafeVarargs
    public static <L> Law<L> allOf(Law<L>... laws) {
        List<Clause<L>> clauses = new ArrayList<>();
        for (Law<L> law : laws) {
            clauses.addAll(law.clauses);
        }
        return new Law<>(clauses);
    }

    /**
     * This law, for just those terms that do not fail and whose forms are all {@link dev.symantics.Pure}. That is what
     * holds of an engine or pass that works by name. On other terms it must still not crash.
     */
    public Law<L> wherePure() {
        return new Law<>(clauses.stream()
                .map(clause -> new Clause<L>(clause.name, clause.applies, subject -> {
                    Verdict verdict = clause.test.apply(subject);
                    return verdict instanceof Verdict.Undecided || subject.isPure()
                            ? verdict
                            : new Verdict.Undecided("the term fails, or has a form that is not pure");
                }))
                .toList());
    }

    List<Clause<L>> clauses() {
        return clauses;
    }

    private Law<L> inLanguages(Predicate<Lang<L>> applies) {
        return new Law<>(clauses.stream()
                .map(clause -> new Clause<>(clause.name, applies, clause.test))
                .toList());
    }

    private static <L> Law<L> keeping(String name, UnaryOperator<Term<L, ?>> change) {
        return of(name, subject -> {
            Term<L, ?> term = subject.term();
            Term<L, ?> changed =
                    ClosedTerm.check(term.language(), treeOf(change.apply(term)), term.type(), Locator.NOWHERE);
            Verdict verdict = subject.behavesLike(limits -> Eval.run(changed, limits));
            return verdict instanceof Verdict.Differs(Object expected, Object found)
                    ? new Verdict.Differs(expected, found + ", from " + changed)
                    : verdict;
        });
    }

    private static <L> Law<L> of(String name, Function<TermUnderTest<L>, Verdict> test) {
        return new Law<>(List.of(new Clause<>(name, language -> true, test)));
    }

    private static Node treeOf(Term<?, ?> term) {
        return ClosedTerm.of(term).tree();
    }

    private static <L> Term<L, ?> orThrow(Either<Problem, Term<L, ?>> read) {
        return read.getOrElseThrow(Problem::exception);
    }
}
