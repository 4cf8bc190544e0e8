package dev.symantics.eval;

import dev.symantics.Kind;
import dev.symantics.internal.Scope;
import dev.symantics.internal.Uses;

/**
 * The code of a piece of a term, with what the evaluator knows about it. This is what passes from one clause to the
 * next. {@link Delayed#delayed} takes the code out, so nothing of it is left when the term runs.
 *
 * <p>Its main job is to count stack without slowing each form. In {@code \n -> 1 + 2 * f n}, two Java frames wait while
 * {@code f} is called. So the body's {@code held} is two levels, and the run adds that once when it enters the body. A
 * piece that grows too tall is wrapped in a {@link Checkpoint}, which counts for itself.
 *
 * @param uses the variables that it uses, which are all that a closure over it keeps
 * @param forms how many forms one evaluation may pass through, leaving out the bodies that it calls
 * @param height how many levels it has above its checkpoints
 * @param held the most bytes that wait above any call or checkpoint in it, or {@link #NO_CALL}
 */
record Piece<A>(Delayed<A> code, Uses uses, int forms, int height, int held) implements Delayed<A> {
    static final int NO_CALL = -1;

    /** The frame of a form that waits for an operand. */
    static final int LEVEL_BYTES = 64;

    private static final int MAX_HEIGHT = 8;

    /** A guess, for code that has not said what is in it. */
    private static final int UNKNOWN_BYTES = 160;

    /** The piece that a clause or an instance has made. */
    static <A> Piece<A> of(Kind<Eval, A> kind) {
        return kind instanceof Piece<A> piece ? piece : unmeasured(kind);
    }

    private static <A> Piece<A> unmeasured(Kind<Eval, A> kind) {
        return switch (kind) {
            case Total<A> total -> of(total.code());
            case Delayed<A> code -> new Piece<>(new Checkpoint<>(code, UNKNOWN_BYTES), Uses.ANY, 1, 0, 0);
            default -> throw Scope.escaped();
        };
    }

    /** A piece that evaluates nothing else. */
    static <A> Piece<A> leaf(Delayed<A> code, Uses uses) {
        return new Piece<>(code, uses, 1, 0, NO_CALL);
    }

    /** A piece that goes on in some other body, and has no operands. */
    static <A> Piece<A> calling(Delayed<A> code, Uses uses) {
        return new Piece<>(code, uses, 1, 0, 0);
    }

    @Override
    public A in(Env env) {
        return code.in(env);
    }

    /** Adds up the operands of one form. */
    static final class Parts {
        private Uses uses = Uses.NONE;
        private int forms = 1;
        private int height;
        private int held = NO_CALL;

        /** An operand that the form waits for. */
        Parts waitingFor(Kind<Eval, ?> operand) {
            return add(of(operand), 1, LEVEL_BYTES);
        }

        /** An operand that the form waits for, while it holds so many bytes. */
        Parts waitingFor(Kind<Eval, ?> operand, int bytes) {
            return add(of(operand), 1, bytes);
        }

        /** An operand that takes the form's place. */
        Parts goingOnAs(Kind<Eval, ?> operand) {
            return add(of(operand), 0, 0);
        }

        /** Variables that the form keeps for a body that runs apart from it. */
        Parts keeping(Uses kept) {
            uses = uses.and(kept);
            return this;
        }

        /** The form makes a call itself. */
        Parts calling() {
            held = Math.max(held, 0);
            return this;
        }

        /** The variables from this binder on are bound inside the form. */
        Parts binding(int first) {
            uses = uses.outside(first);
            return this;
        }

        <A> Piece<A> make(Delayed<A> code) {
            return height < MAX_HEIGHT
                    ? new Piece<>(code, uses, forms, height, held)
                    : new Piece<>(new Checkpoint<>(code, Math.max(held, 0) + LEVEL_BYTES), uses, forms, 0, 0);
        }

        private Parts add(Piece<?> operand, int levels, int bytes) {
            uses = uses.and(operand.uses);
            forms = (int) Math.min((long) forms + operand.forms, Integer.MAX_VALUE);
            height = Math.max(height, operand.height + levels);
            held = operand.held == NO_CALL ? held : Math.max(held, operand.held + bytes);
            return this;
        }
    }
}
