package dev.symantics.machines;

import dev.symantics.Limits;
import dev.symantics.internal.Host;
import dev.symantics.internal.Scope;
import dev.symantics.machines.Suspended.Closure;
import dev.symantics.machines.Suspended.Thunk;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs linear code: the paper's {@code exec}, with an environment and a list of callers. */
final class Executor extends Engine {
    /** Where to go on when a body returns. */
    private record Caller(
            int address, Scope<Object> env, @Nullable Caller next) {}

    private final Instruction[] code;

    Executor(Instruction[] code, Limits limits, int forms) {
        super(limits, forms);
        this.code = code;
    }

    @Override
    Object evaluate(Body start, Scope<Object> startEnv, Execution run) {
        ValueStack stack = run.stack;
        int next = address(start);
        Scope<Object> env = startEnv;
        Caller caller = null;
        while (true) {
            run.step();
            switch (code[next++]) {
                case Instruction.Load load -> stack.push(env.get(load.level()));
                case Instruction.Push push -> stack.push(push.constant().value());
                case Instruction.Operate operate -> operate.operation().on(stack);
                case Instruction.Cond cond -> next = (boolean) stack.pop() ? next : address(cond.otherwise());
                case Instruction.Jump jump -> next = address(jump.target());
                case Instruction.Close close -> stack.push(new Closure(this, close.body(), env));
                case Instruction.App app -> {
                    Object argument = stack.pop();
                    Object function = stack.pop();
                    if (function instanceof Closure closure && owns(closure)) {
                        Scope<Object> inner = closure.given(argument);
                        caller = call(app.tail(), inner, closure.copied, run) ? new Caller(next, env, caller) : caller;
                        next = address(closure.code.body());
                        env = inner;
                    } else {
                        stack.push(Host.apply(function, argument));
                    }
                }
                case Instruction.Force force -> {
                    Supplier<?> supplier = (Supplier<?>) stack.pop();
                    if (supplier instanceof Thunk thunk && owns(thunk)) {
                        caller = call(force.tail(), thunk.env, thunk.copied, run)
                                ? new Caller(next, env, caller)
                                : caller;
                        next = address(thunk.code.body());
                        env = thunk.env;
                    } else {
                        stack.push(Host.force(supplier));
                    }
                }
                case Instruction.Return ignored -> {
                    if (caller == null) {
                        return stack.pop();
                    }
                    run.calls.returned();
                    next = caller.address;
                    env = caller.env;
                    caller = caller.next;
                }
                case Instruction.Fix fix -> stack.push(Thunk.recursive(this, fix.body(), env));
                case Instruction.Delay delay -> stack.push(Thunk.of(this, delay.body(), env));
                case Instruction.Bind bind -> stack.push(binder(bind.variables(), bind.body(), env));
                case Instruction.Halt ignored -> {
                    return stack.pop();
                }
            }
        }
    }

    /** Counts a call, and tells whether its caller waits. */
    private static boolean call(boolean tail, Scope<Object> inner, int copied, Execution run) {
        if (tail) {
            run.calls.tailCall(inner, copied);
        } else {
            run.calls.call(inner, copied, run.stack.size());
        }
        return !tail;
    }

    private static int address(Body body) {
        return ((Label) body).address;
    }
}
