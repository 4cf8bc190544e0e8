package dev.symantics.laws;

import static dev.symantics.laws.PassesTest_TellingLang.TELLING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Language;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Pure;
import dev.symantics.SymanticsException;
import dev.symantics.Syntax;
import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.mul.MultiplyOut;
import dev.symantics.pcf.Pcf;
import dev.symantics.pcf.PcfLang;
import dev.symantics.serialize.Json;
import dev.symantics.testkit.Generator;
import dev.symantics.transforms.Cps;
import dev.symantics.transforms.CpsType;
import dev.symantics.transforms.Flatten;
import dev.symantics.transforms.PartialEval;
import dev.symantics.transforms.PushNeg;
import dev.symantics.type.Type;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;

/** The laws of the passes, on random terms that can fail, loop and have effects. */
@PropertyDefaults(tries = 150)
class PassesTest {
    /** Forms that show when, and how often, they are run. */
    @Syntax
    public interface TellingSym<R> {
        Kind<R, Long> quotient(Kind<R, Long> a, Kind<R, Long> b);

        Kind<R, Long> note(Kind<R, Long> a);

        Kind<R, Long> notes(List<Kind<R, Long>> all);

        <A> Kind<R, A> pick(Kind<R, Long> which, Kind<R, A> even, Kind<R, A> odd);

        <A, B> Kind<R, B> byName(Kind<R, A> value, Function<Kind<R, A>, Kind<R, B>> body);

        final class Meaning {
            private static final List<Long> NOTED = Collections.synchronizedList(new ArrayList<>());

            private Meaning() {}

            @Pure
            static long quotient(long a, long b) {
                if (b == 0) {
                    throw new IllegalArgumentException("cannot divide " + a);
                }
                return a / b;
            }

            static long note(long a) {
                NOTED.add(a);
                return NOTED.size();
            }

            static long notes(List<Long> all) {
                NOTED.addAll(all);
                return NOTED.size();
            }

            @Pure
            static <A> A pick(long which, Supplier<A> even, Supplier<A> odd) {
                return which % 2 == 0 ? even.get() : odd.get();
            }

            static <A, B> B byName(Supplier<A> value, Function<Supplier<A>, B> body) {
                return body.apply(value);
            }
        }
    }

    @Language
    public interface Telling<R> extends Pcf<R>, TellingSym<R> {}

    private static final Type<Function<Long, Long>> FUNCTION = Type.function(Type.INT, Type.INT);
    private static final CpsType<Long, Long, Long> INT = CpsType.base(Type.INT, Type.INT);
    private static final Generator<Telling<?>> TERMS = Generator.of(TELLING).withSize(60);
    private static final Limits SHORT = Limits.DEFAULT.withMaxSteps(1_000);
    private static final Limits LONG = Limits.DEFAULT.withMaxSteps(200_000);

    /** Functions, so that a pass does not know everything. */
    @Provide
    Arbitrary<Term<Telling<?>, Function<Long, Long>>> functions() {
        return TERMS.terms(FUNCTION);
    }

    @Provide
    Arbitrary<Term<Telling<?>, Function<Long, Long>>> arithmetic() {
        return TERMS.without("if", "fix", "pick", "byName", "notes")
                .withSize(30)
                .terms(FUNCTION);
    }

    @Provide
    Arbitrary<Term<Telling<?>, Function<Long, Long>>> strictFunctions() {
        return TERMS.without("pick", "byName").terms(FUNCTION);
    }

    @Provide
    Arbitrary<Term<Pcf<?>, ?>> standardTerms() {
        return Generator.of(PcfLang.PCF).terms();
    }

    @Provide
    Arbitrary<Term<Pcf<?>, Long>> numbersWithNoRecursion() {
        return Generator.of(PcfLang.PCF).without("fix").terms(Type.INT);
    }

    @Property(seed = "1")
    void pushingNegation(
            @ForAll("functions") Term<Telling<?>, Function<Long, Long>> term,
            @ForAll @LongRange(min = -2, max = 5) long x) {
        var result = PushNeg.apply(term);

        assertKept(term, result, x);
        assertNone(result, node -> node.is("neg") && node.part(0).is("neg", "add", "mul", "if"));
        assertThat(Json.write(PushNeg.apply(result))).isEqualTo(Json.write(result));
    }

    @Property(seed = "2")
    void flattening(
            @ForAll("functions") Term<Telling<?>, Function<Long, Long>> term,
            @ForAll @LongRange(min = -2, max = 5) long x) {
        var result = Flatten.apply(term);

        assertKept(term, result, x);
        assertNone(result, node -> node.is("add") && node.part(0).is("add"));
        assertThat(result.size()).isEqualTo(term.size());
        assertThat(Json.write(Flatten.apply(result))).isEqualTo(Json.write(result));
    }

    @Property(seed = "3")
    void multiplyingOut(
            @ForAll("functions") Term<Telling<?>, Function<Long, Long>> any,
            @ForAll("arithmetic") Term<Telling<?>, Function<Long, Long>> arithmetic,
            @ForAll @LongRange(min = -2, max = 5) long x) {
        for (var term : List.of(any, arithmetic)) {
            var result = MultiplyOut.apply(term);

            assertKept(term, result, x);
            assertNone(result, node -> node.is("add") && node.part(0).is("add"));
            assertNone(
                    result,
                    node -> node.is("mul")
                            && (node.part(0).is("add", "mul", "neg")
                                    || node.part(1).is("add")));
            assertNone(result, node -> node.is("neg") && node.part(0).is("add", "mul", "neg"));
            assertThat(Json.write(MultiplyOut.apply(result))).isEqualTo(Json.write(result));
        }
    }

    @Property(seed = "4", tries = 250)
    void partialEvaluation(
            @ForAll("functions") Term<Telling<?>, Function<Long, Long>> term,
            @ForAll @LongRange(min = -2, max = 5) long x) {
        for (long budget : new long[] {0, 200, 5_000}) {
            var result = PartialEval.apply(term, Limits.DEFAULT, budget);

            assertKept(term, result, x);
            assertNone(
                    result,
                    node -> node.is("if", "and", "or", "not") && node.part(0).is("bool"));
            assertNone(
                    result,
                    node -> node.is("neg", "add", "mul", "leq", "lt", "geq", "gt", "eq", "neq")
                            && node.parts.stream().allMatch(part -> part.is("lit")));
        }
    }

    @Property(seed = "9")
    void withNoRecursionOnlyWorkAndFunctionsAreNamed(
            @ForAll("arithmetic") Term<Telling<?>, Function<Long, Long>> term) {
        assertNone(PartialEval.apply(term), node -> node.isLet() && node.part(1).is("lit", "bool", "var"));
    }

    @Property(seed = "5")
    void partialEvaluationOfAClosedNumberIsItsValue(@ForAll("numbersWithNoRecursion") Term<Pcf<?>, Long> term) {
        assertThat(PartialEval.apply(term)).hasToString(Eval.run(term).toString());
    }

    @Property(seed = "6")
    void bothCpsTransforms(
            @ForAll("strictFunctions") Term<Telling<?>, Function<Long, Long>> term,
            @ForAll @LongRange(min = -2, max = 5) long x) {
        for (var result : List.of(Cps.ordinary(term, INT.to(INT)), Cps.onePass(term, INT.to(INT)))) {
            var direct = TELLING.<Function<Long, Long>>term(s ->
                    s.lam(n -> s.app(TELLING.interpret(result, s), s.lam(f -> s.app(s.app(f, n), s.lam(v -> v))))));

            assertKept(term, direct, x);
            assertNone(result, PassesTest::hasCallOutOfTail);
        }
    }

    @Property(seed = "7")
    void onePassLeavesNoAdministrativeRedex(@ForAll("standardTerms") Term<Pcf<?>, ?> term) {
        Term<Pcf<?>, ?> result = Cps.onePass(term);
        long sources = Math.min(count(term, node -> node.is("lam")), count(term, node -> node.is("app")));

        // A function is applied on the spot only if it is the source's own, or names a join point.
        assertThat(count(result, node -> node.isLet() && !node.sharesFunction()))
                .isLessThanOrEqualTo(sources);
        assertNone(result, node -> node.is("app") && node.part(1).onlyForwards());
        assertThat(result.size()).isLessThanOrEqualTo(8 * term.size());
    }

    @Property(seed = "8", tries = 60)
    void atAnyTypeTheResultChecksAtTheExpectedOne(@ForAll("standardTerms") Term<Pcf<?>, ?> term) {
        for (Term<Pcf<?>, ?> result : List.<Term<Pcf<?>, ?>>of(
                PushNeg.apply(term), Flatten.apply(term), MultiplyOut.apply(term), PartialEval.apply(term))) {
            assertChecks(result, term.type());
        }
        Type<?> once = awaiting(translated(term.type()));
        assertChecks(Cps.ordinary(term), once);
        assertChecks(Cps.onePass(term), once);
        assertChecks(Cps.onePass(Cps.ordinary(term)), awaiting(translated(once)));
    }

    private static Type<?> translated(Type<?> type) {
        return type.isFunction()
                ? Type.function(
                        translated(type.arguments().getFirst()),
                        awaiting(translated(type.arguments().getLast())))
                : type;
    }

    private static Type<?> awaiting(Type<?> type) {
        return Type.function(Type.function(type, Type.INT), Type.INT);
    }

    private static void assertChecks(Term<?, ?> term, Type<?> type) {
        assertThat(Json.read(Json.write(term), term.language(), type).swap()).isEmpty();
    }

    /** In CPS no operand or test is a call. */
    private static boolean hasCallOutOfTail(Shape node) {
        List<Shape> operands = node.is("lam", "fix")
                ? List.of()
                : node.is("if") ? node.parts.subList(0, 1) : node.is("app") ? node.parts.subList(1, 2) : node.parts;
        return operands.stream().anyMatch(operand -> operand.is("app", "if"));
    }

    /** What a run gives, and the effects that it has on the way. */
    private record Outcome(Either<Problem, Long> result, List<Long> noted) {
        static Outcome of(Term<?, Function<Long, Long>> term, long x, Limits limits) {
            TellingSym.Meaning.NOTED.clear();
            Either<Problem, Long> result =
                    SymanticsException.catching(() -> Eval.run(term, limits).apply(x));
            return new Outcome(result, List.copyOf(TellingSym.Meaning.NOTED));
        }

        boolean ended() {
            return result.isRight() || result.getLeft().kind() != ProblemKind.LIMIT;
        }
    }

    /** If either term soon ends, the other ends alike. If neither does, they agree as far as they get. */
    private static void assertKept(Term<?, Function<Long, Long>> term, Term<?, Function<Long, Long>> result, long x) {
        assertChecks(result, FUNCTION);
        Outcome before = Outcome.of(term, x, SHORT);
        Outcome after = Outcome.of(result, x, before.ended() ? LONG : SHORT);
        if (before.ended() || after.ended()) {
            assertThat(after).as("%s", result).isEqualTo(Outcome.of(term, x, LONG));
        } else {
            int both = Math.min(before.noted.size(), after.noted.size());
            assertThat(after.noted.subList(0, both)).isEqualTo(before.noted.subList(0, both));
        }
    }

    private static void assertNone(Term<?, ?> term, Predicate<Shape> outsideTheGrammar) {
        assertThat(count(term, outsideTheGrammar)).as("%s", term).isZero();
    }

    private static long count(Term<?, ?> term, Predicate<Shape> wanted) {
        return Shapes.of(term.interpret(new Shapes())).all().filter(wanted).count();
    }

    /** A term's outline. The parts of a binder are its variable and its body; variables differ by their number. */
    private record Shape(String form, List<Shape> parts, int number) {
        boolean is(String... forms) {
            return Set.of(forms).contains(form);
        }

        Shape part(int index) {
            return parts.get(index);
        }

        boolean isLet() {
            return is("app") && part(0).is("lam");
        }

        /** Whether this {@code let} names a function that is used more than once. */
        boolean sharesFunction() {
            Shape variable = part(0).part(0);
            return part(1).is("lam")
                    && part(0).part(1).all().filter(variable::equals).count() > 1;
        }

        /** Whether this is {@code \v -> k v}. */
        boolean onlyForwards() {
            return is("lam")
                    && part(1).is("app")
                    && part(1).part(0).is("var")
                    && part(1).part(1).equals(part(0));
        }

        Stream<Shape> all() {
            return Stream.concat(Stream.of(this), parts.stream().flatMap(Shape::all));
        }
    }

    private static final class Shapes implements Interpreter<Shapes> {
        private record Outline<A>(Shape shape) implements Kind<Shapes, A> {}

        private int variables;

        static Shape of(Kind<Shapes, ?> term) {
            return ((Outline<?>) term).shape;
        }

        @Override
        public <A> Kind<Shapes, A> node(Form form, List<Argument<Shapes>> arguments) {
            List<Shape> parts = new ArrayList<>();
            for (Argument<Shapes> argument : arguments) {
                switch (argument) {
                    case Argument.Literal<Shapes> ignored -> {}
                    case Argument.Single<Shapes> single -> parts.add(of(single.term()));
                    case Argument.Many<Shapes> many -> many.terms().forEach(term -> parts.add(of(term)));
                    case Argument.Binder<Shapes> binder -> {
                        Shape variable = new Shape("var", List.of(), ++variables);
                        parts.add(variable);
                        parts.add(of(binder.body().apply(List.of(new Outline<>(variable)))));
                    }
                }
            }
            return new Outline<>(new Shape(form.name(), parts, 0));
        }
    }
}
