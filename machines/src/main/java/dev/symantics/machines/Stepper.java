package dev.symantics.machines;

import dev.symantics.Limits;
import dev.symantics.internal.Host;
import dev.symantics.internal.Scope;
import dev.symantics.machines.Suspended.Closure;
import dev.symantics.machines.Suspended.Thunk;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The abstract machine's rules: the paper's {@code exec-cps} and {@code continue}, with a loop for their tail calls. */
final class Stepper extends Engine {
    private final @Nullable Consumer<String> listener;

    Stepper(Limits limits, int forms, @Nullable Consumer<String> listener) {
        super(limits, forms);
        this.listener = listener;
    }

    @Override
    Object evaluate(Body body, Scope<Object> env, Execution run) {
        return new State((Expr) body, env, run).finish();
    }

    private final class State {
        private final Execution run;
        private final ValueStack stack;

        /** The term to evaluate, or null when its value is on the stack. */
        private @Nullable Expr control;

        private Scope<Object> env;
        private Frame frames = Frame.STOP;
        private int height;

        State(Expr control, Scope<Object> env, Execution run) {
            this.run = run;
            this.stack = run.stack;
            this.control = control;
            this.env = env;
        }

        Object finish() {
            while (true) {
                if (listener != null) {
                    Host.report(listener, StatePrinter.line(control, env, stack, frames));
                }
                if (control == null && height == 0) {
                    return stack.pop();
                }
                run.step();
                if (control != null) {
                    eval(control);
                } else {
                    resume(pop());
                }
            }
        }

        private void eval(Expr expr) {
            switch (expr) {
                case Expr.Var variable -> give(env.get(variable.level()));
                case Expr.Val val -> give(val.constant().value());
                case Expr.Operate operate -> operate(operate, 0, env);
                case Expr.App app -> descend(app.function(), env, new Frame.Arg(app.argument(), env, frames));
                case Expr.If conditional -> descend(conditional.test(), env, new Frame.Cond(conditional, env, frames));
                case Expr.Lam lam -> give(new Closure(Stepper.this, lam, env));
                case Expr.Force variable -> force((Supplier<?>) env.get(variable.level()));
                case Expr.Fix fix -> force(Thunk.recursive(Stepper.this, fix, env));
                case Expr.Delay delay -> give(Thunk.of(Stepper.this, delay, env));
                case Expr.Bind bind -> give(binder(bind.variables(), bind, env));
            }
        }

        private void resume(Frame frame) {
            switch (frame) {
                case Frame.Operand operand -> operate(operand.of(), operand.index() + 1, operand.env());
                case Frame.Arg arg -> descend(arg.argument(), arg.env(), new Frame.Fun(stack.pop(), frames));
                case Frame.Fun fun -> apply(fun.function(), stack.pop());
                case Frame.Cond(Expr.If conditional, Scope<Object> outer, Frame ignored) ->
                    goTo((boolean) stack.pop() ? conditional.yes() : conditional.no(), outer);
                case Frame.Return ignored -> run.calls.returned();
                case Frame.Stop ignored -> throw new IllegalStateException("the machine has stopped");
            }
        }

        /** Goes on with an operation that has so many of its operands on the stack. */
        private void operate(Expr.Operate expr, int ready, Scope<Object> outer) {
            if (ready < expr.operands().size()) {
                descend(expr.operands().get(ready), outer, new Frame.Operand(expr, ready, outer, frames));
            } else {
                expr.operation().on(stack);
                control = null;
            }
        }

        private void apply(Object function, Object argument) {
            if (function instanceof Closure closure && owns(closure)) {
                call(closure, closure.given(argument));
            } else {
                give(Host.apply(function, argument));
            }
        }

        private void force(Supplier<?> supplier) {
            if (supplier instanceof Thunk thunk && owns(thunk)) {
                call(thunk, thunk.env);
            } else {
                give(Host.force(supplier));
            }
        }

        private void call(Suspended callee, Scope<Object> inner) {
            Expr body = (Expr) callee.code.body();
            if (height == 0 || frames instanceof Frame.Return) {
                run.calls.tailCall(inner, callee.copied);
                goTo(body, inner);
            } else {
                run.calls.call(inner, callee.copied, Math.max(height, stack.size()));
                descend(body, inner, new Frame.Return(frames));
            }
        }

        private void give(Object value) {
            stack.push(value);
            control = null;
        }

        private void goTo(Expr expr, Scope<Object> inner) {
            control = expr;
            env = inner;
        }

        private void descend(Expr expr, Scope<Object> inner, Frame waiting) {
            frames = waiting;
            height++;
            goTo(expr, inner);
        }

        private Frame pop() {
            Frame top = frames;
            frames = top.next();
            height--;
            return top;
        }
    }
}
