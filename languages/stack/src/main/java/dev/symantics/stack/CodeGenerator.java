package dev.symantics.stack;

import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Kind2;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.base.Symantics;
import dev.symantics.boolfix.BoolSym;
import dev.symantics.boolfix.LogicSym;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.mul.MulSym;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The paper's code generator, as an interpreter of expressions: each becomes code that pushes its value and leaves the
 * rest of the stack alone.
 *
 * <p>The paper leaves variables open. Here code is a function of the stack's height. A {@code let} keeps its value on
 * the stack, and a variable copies it from as far down as the stack has grown since. In
 * {@code let x = 6 in 1 + x}, the 6 is pushed at height 0 and {@code x} is used at height 2, so one value lies above
 * it: {@code push 6 :. push 1 :. copy1 :. add :. trim1}.
 *
 * @param <V> the witness of the view that the code is for
 */
final class CodeGenerator<V>
        implements Interpreter<CodeGenerator<V>>,
                Symantics<CodeGenerator<V>>,
                MulSym<CodeGenerator<V>>,
                BoolSym<CodeGenerator<V>>,
                LogicSym<CodeGenerator<V>> {
    /** Like the body of a {@link Fun}, code is typed over {@link Bot}, which stands for any stack. */
    interface Code<V, A> extends Kind<CodeGenerator<V>, A> {
        Kind2<V, Bot, Push<A, Bot>> at(int height);
    }

    /** A negation has a class of its own, so that {@link #add} can turn {@code a + -b} into {@code sub}. */
    private record Negation<V>(StackSym<V> s, Kind<CodeGenerator<V>, Long> a) implements Code<V, Long> {
        @Override
        public Kind2<V, Bot, Push<Long, Bot>> at(int height) {
            return s.seq(code(a, height), s.neg());
        }
    }

    /** A function is no value of the stack language. It has code only where it is applied on the spot. */
    private record Lambda<V, A, B>(Function<Kind<CodeGenerator<V>, A>, Kind<CodeGenerator<V>, B>> body)
            implements Code<V, Function<A, B>> {
        @Override
        public Kind2<V, Bot, Push<Function<A, B>, Bot>> at(int height) {
            throw functionValue();
        }
    }

    private final StackSym<V> s;

    private CodeGenerator(StackSym<V> s) {
        this.s = s;
    }

    static <V, A> Kind2<V, Bot, Push<A, Bot>> generate(Term<?, A> term, StackSym<V> s) {
        return term.interpret(new CodeGenerator<>(s), whole -> code(whole, 0));
    }

    @Override
    public Code<V, Long> lit(long n) {
        return height -> s.push(n);
    }

    @Override
    public Code<V, Long> neg(Kind<CodeGenerator<V>, Long> a) {
        return new Negation<>(s, a);
    }

    @Override
    public Code<V, Long> add(Kind<CodeGenerator<V>, Long> a, Kind<CodeGenerator<V>, Long> b) {
        return b instanceof Negation<V> minus ? binop(a, minus.a(), s.sub()) : binop(a, b, s.add());
    }

    @Override
    public Code<V, Long> mul(Kind<CodeGenerator<V>, Long> a, Kind<CodeGenerator<V>, Long> b) {
        return binop(a, b, s.mul());
    }

    @Override
    public Code<V, Boolean> bool(boolean b) {
        return height -> s.push(b);
    }

    @Override
    public Code<V, Boolean> leq(Kind<CodeGenerator<V>, Long> a, Kind<CodeGenerator<V>, Long> b) {
        return binop(a, b, s.leq());
    }

    @Override
    public Code<V, Boolean> geq(Kind<CodeGenerator<V>, Long> a, Kind<CodeGenerator<V>, Long> b) {
        return binop(a, b, s.seq(s.swap(), s.leq()));
    }

    @Override
    public Code<V, Boolean> eq(Kind<CodeGenerator<V>, Long> a, Kind<CodeGenerator<V>, Long> b) {
        return binop(a, b, s.equ());
    }

    @Override
    public Code<V, Boolean> lt(Kind<CodeGenerator<V>, Long> a, Kind<CodeGenerator<V>, Long> b) {
        return not(geq(a, b));
    }

    @Override
    public Code<V, Boolean> gt(Kind<CodeGenerator<V>, Long> a, Kind<CodeGenerator<V>, Long> b) {
        return not(leq(a, b));
    }

    @Override
    public Code<V, Boolean> neq(Kind<CodeGenerator<V>, Long> a, Kind<CodeGenerator<V>, Long> b) {
        return not(eq(a, b));
    }

    @Override
    public Code<V, Boolean> not(Kind<CodeGenerator<V>, Boolean> a) {
        return height -> s.seq(code(a, height), s.not());
    }

    @Override
    public Code<V, Boolean> and(Kind<CodeGenerator<V>, Boolean> a, Kind<CodeGenerator<V>, Boolean> b) {
        return if_(a, b, bool(false));
    }

    @Override
    public Code<V, Boolean> or(Kind<CodeGenerator<V>, Boolean> a, Kind<CodeGenerator<V>, Boolean> b) {
        return if_(a, bool(true), b);
    }

    @Override
    public <A> Code<V, A> if_(
            Kind<CodeGenerator<V>, Boolean> test, Kind<CodeGenerator<V>, A> yes, Kind<CodeGenerator<V>, A> no) {
        return height -> s.if_(code(test, height), code(yes, height), code(no, height));
    }

    @Override
    public <A, B> Code<V, Function<A, B>> lam(Function<Kind<CodeGenerator<V>, A>, Kind<CodeGenerator<V>, B>> body) {
        return new Lambda<>(body);
    }

    @Override
    public <A, B> Code<V, B> app(Kind<CodeGenerator<V>, Function<A, B>> function, Kind<CodeGenerator<V>, A> argument) {
        if (!(function instanceof Lambda<V, A, B> let)) {
            throw functionValue();
        }
        return height -> {
            Code<V, A> x = here -> s.copy(new Slot<>(here - height - 1));
            return s.seq(code(argument, height), code(let.body().apply(x), height + 1), s.trim1());
        };
    }

    @Override
    public <A> Kind<CodeGenerator<V>, A> node(Form form, List<Argument<CodeGenerator<V>>> arguments) {
        if (!form.isStrict()) {
            throw unsupported("the form '" + form + "'");
        }
        FormInstruction<CodeGenerator<V>> instruction = new FormInstruction<>(form, arguments);
        return (Code<V, A>) height -> {
            List<Kind2<V, ?, ?>> pieces = new ArrayList<>();
            for (Kind<CodeGenerator<V>, ?> operand : instruction.operands()) {
                pieces.add(code(operand, height + pieces.size()));
            }
            Kind2<V, ?, ?> rest = instruction.in(s);
            for (Kind2<V, ?, ?> piece : pieces.reversed()) {
                rest = s.seq(retyped(piece), retyped(rest));
            }
            return retyped(rest);
        };
    }

    private <C> Code<V, C> binop(
            Kind<CodeGenerator<V>, Long> a,
            Kind<CodeGenerator<V>, Long> b,
            Kind2<V, Push<Long, Push<Long, Bot>>, Push<C, Bot>> instruction) {
        return height -> s.seq(code(a, height), code(b, height + 1), instruction);
    }

    /** The paper's "for all s": the code of a term runs on any stack, and reads it only where a let has put a value. */
    private static <V, A, S> Kind2<V, S, Push<A, S>> code(Kind<CodeGenerator<V>, A> term, int height) {
        return retyped(((Code<V, A>) term).at(height));
    }

    @SuppressWarnings("unchecked") // The term is well typed, so its code finds on the stack what it needs.
    private static <V, S, T> Kind2<V, S, T> retyped(Kind2<V, ?, ?> code) {
        return (Kind2<V, S, T>) code;
    }

    private static SymanticsException functionValue() {
        return unsupported("a function, unless it is applied on the spot as in a let");
    }

    private static SymanticsException unsupported(String what) {
        return Problem.of(ProblemKind.UNSUPPORTED, "there is no stack code for " + what)
                .exception();
    }
}
