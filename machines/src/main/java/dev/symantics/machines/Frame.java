package dev.symantics.machines;

import dev.symantics.internal.Scope;

/** The abstract machine's continuation: the paper's {@code K}, with a frame for each new place where a term waits. */
sealed interface Frame {
    Frame STOP = new Stop();

    /** What is to be done after this frame. */
    Frame next();

    /** Nothing is left to do. */
    record Stop() implements Frame {
        @Override
        public Frame next() {
            return this;
        }
    }

    /** The value is a function, and its argument is still to be evaluated. */
    record Arg(Expr argument, Scope<Object> env, Frame next) implements Frame {}

    /** The value is the argument of this function. */
    record Fun(Object function, Frame next) implements Frame {}

    /** The value is the test of this conditional. */
    record Cond(Expr.If conditional, Scope<Object> env, Frame next) implements Frame {}

    /** The value is the operand at this index, and stays on the stack. */
    record Operand(Expr.Operate of, int index, Scope<Object> env, Frame next) implements Frame {}

    /** The value is the result of a pending call. The frame is there to be counted, and tail calls share one. */
    record Return(Frame next) implements Frame {}
}
