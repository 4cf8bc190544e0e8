package dev.symantics.machines.paper;

import static dev.symantics.machines.paper.ArithmeticLang.ARITHMETIC;

import dev.symantics.Depth;
import dev.symantics.Kind2;
import dev.symantics.Term;
import dev.symantics.base.Symantics;
import dev.symantics.debruijn.DeBruijn;
import dev.symantics.debruijn.Empty;
import java.util.function.Function;

/**
 * Each stage of the calculation, as a way from a term to its {@linkplain Stacked stack semantics}. All give
 * {@code alpha(eval(term))}, so {@link Universe#gamma} reads the value back.
 *
 * {@snippet :
 * Universe.INT.gamma(Calculation.exec(EXP_SYM.term(s -> s.add(s.lit(1), s.lit(2)))));   // 3
 * }
 *
 * <p>These are models, not engines. As in the paper, an argument on the stack is a computation that runs at each use,
 * which a language with no failure and no recursion can tell only by the time that it takes. No limit bounds that time,
 * but an interrupt ends it.
 */
public final class Calculation {
    private Calculation() {}

    /** Section 2.3: the stack-based evaluator. */
    public static <A> Stacked<A> stackEval(Term<? super Arithmetic<?>, A> term) {
        return new Deep<>(ARITHMETIC.interpret(term, new StackEval(), StackEval::stacked));
    }

    /** Section 2.4: the same in continuation-passing style. */
    public static <A, C> C stackCps(Term<? super Arithmetic<?>, A> term, Function<Stacked<A>, C> k) {
        return ARITHMETIC.interpret(term, new StackCps<C>(), e -> StackCps.run(e, value -> k.apply(new Deep<>(value))));
    }

    /** Section 2.5: the compiled code, such as {@code ADD PUSH 1 APP PUSH 2 APP HALT}. */
    public static String compile(Term<? super Arithmetic<?>, ?> term) {
        return code(term).listing();
    }

    /** Section 2.5: the compiled code, executed. */
    public static <A> Stacked<A> exec(Term<? super Arithmetic<?>, A> term) {
        return new Deep<>(code(term));
    }

    /** Section 2.6: the tail-recursive machine. */
    public static <A> Stacked<A> abstractMachine(Term<? super Arithmetic<?>, A> term) {
        return new Deep<>(
                ARITHMETIC.interpret(term, new TailMachine(), e -> TailMachine.execCps(e, new TailMachine.Stop<>())));
    }

    /** Section 4: the stack-based evaluator for the lambda calculus. */
    public static <A> Stacked<A> lambdaEval(Term<? super Symantics<?>, A> term) {
        Kind2<LambdaEval, Empty, A> closed = DeBruijn.fromNamed(term).interpret(new LambdaEval());
        return new Deep<>(Depth.run(() -> LambdaEval.eval(closed, new Env.Nil())));
    }

    /** Section 5: the same, with only those variables in each environment that are used. */
    public static <A> Stacked<A> optimizingEval(Term<? super Symantics<?>, A> term) {
        Kind2<CoDeBruijn<?, ?>, Empty, A> closed = DeBruijn.fromNamed(term).interpret(new ToCoDeBruijn());
        return new Deep<>(Depth.run(() -> ToCoDeBruijn.narrow(closed).eval(Restricted.NIL)));
    }

    private static <A> Code<A> code(Term<? super Arithmetic<?>, A> term) {
        return ARITHMETIC.interpret(term, new Compile(), e -> Compile.onto(e, new Code.Halt<>()));
    }

    /** Every stage runs by plain recursion, so what is handed out moves to a deep stack first. */
    private record Deep<A>(Stacked<A> value) implements Stacked<A> {
        @Override
        public <O> O run(Args<A, O> stack) {
            return Depth.run(() -> value.run(stack));
        }
    }
}
