package dev.symantics.eval;

import dev.symantics.Kind;
import dev.symantics.Origin;
import dev.symantics.SymanticsException;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.internal.DeepThread;
import dev.symantics.internal.Run;
import dev.symantics.internal.Scope;
import dev.symantics.internal.Uses;
import java.util.List;
import java.util.function.Supplier;

/**
 * The code that an instance made for a form. It stands in for the form's meaning, so it is given what the meaning would
 * have: its failure has the form's place, and unless the form is pure it runs on the thread that called the library.
 */
final class InstanceCode<A> implements Delayed<A> {
    private final Delayed<A> code;
    private final Eval eval;
    private final Form form;
    private final List<Argument<Eval>> arguments;
    private final boolean pure;

    private InstanceCode(Delayed<A> code, Eval eval, Form form, List<Argument<Eval>> arguments) {
        this.code = code;
        this.eval = eval;
        this.form = form;
        this.pure = form.meaning().isPure();
        this.arguments = pure || !form.isStrict() ? List.of() : arguments;
    }

    /** The code as it should run. What needs neither service is left bare, and so is a call, to stay a tail call. */
    static <A> Delayed<A> of(Kind<Eval, A> made, Eval eval, Form form, List<Argument<Eval>> arguments) {
        if (made instanceof Total<A> total) {
            return total.code() instanceof Piece<A> piece ? piece.code() : total.code();
        }
        Delayed<A> code = made instanceof Delayed<A> bare && !(made instanceof Piece<A>) ? bare : Delayed.delayed(made);
        Delayed<A> inside = code instanceof Checkpoint<A> checkpoint ? checkpoint.code() : code;
        boolean needless = form.meaning().isPure() && eval.origin.equals(Origin.NOWHERE);
        if (needless || inside instanceof Jump<A> || inside instanceof Lambda<?, ?>) {
            return code;
        }
        InstanceCode<A> watched = new InstanceCode<>(code, eval, form, arguments);
        return inside instanceof Choice<A> choice
                ? new Choice<>(env -> watched.run(() -> choice.choose().apply(env)))
                : watched;
    }

    @Override
    public A in(Env env) {
        if (!arguments.isEmpty() && DeepThread.isAway()) {
            return withOperandsFirst(env);
        }
        return run(() -> code.in(env));
    }

    private <T> T run(Supplier<T> work) {
        try {
            return pure ? work.get() : Run.callOut(form, work);
        } catch (SymanticsException e) {
            throw e.at(eval.origin);
        }
    }

    /**
     * The operands may go far deeper than the calling thread could follow. So they are evaluated here, and only the
     * instance's code for their values is handed back.
     */
    private A withOperandsFirst(Env env) {
        List<Argument<Eval>> values = Argument.map(arguments, operand -> known(operand, env), variable -> variable);
        return run(
                () -> Delayed.delayed(form.<Eval, A>call(eval.afresh(), values)).in(new Env(env.run, new Scope<>())));
    }

    private static <T> Piece<T> known(Kind<Eval, T> operand, Env env) {
        T value = Delayed.delayed(operand).in(env);
        return Piece.leaf(ignored -> value, Uses.NONE);
    }
}
