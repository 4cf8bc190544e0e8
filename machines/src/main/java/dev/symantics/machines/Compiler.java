package dev.symantics.machines;

import dev.symantics.Kind;
import dev.symantics.Term;
import dev.symantics.form.Parameter;
import dev.symantics.internal.term.ClosedTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The interpreter that writes linear code. Its context is what the paper's compiler lacks for binders: how many
 * variables are in scope, and whether the term is the last thing that its body does.
 */
final class Compiler extends Translation<Compiler> {
    /** Writes the instructions that push a term's value. */
    @FunctionalInterface
    private interface Code<A> extends Kind<Compiler, A> {
        void write(int level, boolean tail);
    }

    /** A {@code lam}, which is told whether it is applied on the spot. */
    @FunctionalInterface
    private interface Lambda<A> extends Code<A> {
        void close(int level, boolean appliedAtOnce);

        @Override
        default void write(int level, boolean tail) {
            close(level, false);
        }
    }

    private final Assembly out = new Assembly();

    private Compiler() {}

    static Assembly compile(Term<?, ?> term) {
        ClosedTerm<?, ?> closed = ClosedTerm.of(term);
        return closed.walk(() -> {
            Compiler compiler = new Compiler();
            code(closed.<Compiler>spliced(compiler)).write(0, false);
            compiler.out.finish();
            return compiler.out;
        });
    }

    @Override
    <A> Kind<Compiler, A> constant(Constant constant) {
        return (Code<A>) (level, tail) -> out.emit(new Instruction.Push(constant));
    }

    @Override
    <A> Kind<Compiler, A> operate(Operation operation, List<Kind<Compiler, ?>> operands) {
        return (Code<A>) (level, tail) -> {
            for (Kind<Compiler, ?> operand : operands) {
                code(operand).write(level, false);
            }
            out.emit(new Instruction.Operate(operation));
        };
    }

    @Override
    public <A, B> Kind<Compiler, Function<A, B>> lam(Function<Kind<Compiler, A>, Kind<Compiler, B>> body) {
        return (Lambda<Function<A, B>>) (level, appliedAtOnce) -> {
            Code<B> inside = code(body.apply(variable(level)));
            out.emit(new Instruction.Close(
                    out.later(new Block(level, appliedAtOnce), () -> inside.write(level + 1, true))));
        };
    }

    @Override
    public <A, B> Kind<Compiler, B> app(Kind<Compiler, Function<A, B>> function, Kind<Compiler, A> argument) {
        return (Code<B>) (level, tail) -> {
            if (function instanceof Lambda<?> let) {
                let.close(level, true);
            } else {
                code(function).write(level, false);
            }
            code(argument).write(level, false);
            out.emit(new Instruction.App(tail));
        };
    }

    @Override
    public <A> Kind<Compiler, A> if_(Kind<Compiler, Boolean> test, Kind<Compiler, A> yes, Kind<Compiler, A> no) {
        return (Code<A>) (level, tail) -> {
            Label otherwise = new Label();
            Label end = new Label();
            code(test).write(level, false);
            out.emit(new Instruction.Cond(otherwise));
            code(yes).write(level, tail);
            out.emit(new Instruction.Jump(end));
            out.place(otherwise);
            code(no).write(level, tail);
            out.place(end);
        };
    }

    @Override
    public <A> Kind<Compiler, A> fix(Function<Kind<Compiler, A>, Kind<Compiler, A>> body) {
        return forced((level, tail) ->
                out.emit(new Instruction.Fix(body(body.apply(forced(variable(level))), level, 1))));
    }

    @Override
    Kind<Compiler, ?> delay(Kind<Compiler, ?> term) {
        return (Code<?>) (level, tail) -> out.emit(new Instruction.Delay(body(term, level, 0)));
    }

    @Override
    Kind<Compiler, ?> bind(Parameter.Binder parameter, Function<List<Kind<Compiler, ?>>, Kind<Compiler, ?>> body) {
        int count = parameter.variables().size();
        return (Code<?>) (level, tail) -> {
            List<Kind<Compiler, ?>> variables = new ArrayList<>(count);
            for (int x = level; x < level + count; x++) {
                variables.add(parameter.onDemand() ? forced(variable(x)) : variable(x));
            }
            out.emit(new Instruction.Bind(count, body(body.apply(variables), level, count)));
        };
    }

    private <A> Code<A> variable(int x) {
        return (level, tail) -> out.emit(new Instruction.Load(x));
    }

    private <A> Code<A> forced(Code<Supplier<A>> thunk) {
        return (level, tail) -> {
            thunk.write(level, false);
            out.emit(new Instruction.Force(tail));
        };
    }

    private Block body(Kind<Compiler, ?> term, int level, int variables) {
        return out.later(new Block(level, false), () -> code(term).write(level + variables, true));
    }

    private static <A> Code<A> code(Kind<Compiler, A> kind) {
        return (Code<A>) kind;
    }
}
