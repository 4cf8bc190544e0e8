package dev.symantics.cat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import io.vavr.control.Either;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One pass of inference over a term, from left to right.
 *
 * <p>A failed pass cannot explain itself: unification has already changed its types, and a cycle is noticed only at the
 * end. So further passes, each stopped after some number of words, search for the first word that cannot be typed. In
 * {@code dup eval 1 true +} the first pass fails at {@code +}, but a pass of two words already has a cycle. So the
 * problem is at {@code eval}, and a pass of one word gives the stack that it met.
 */
final class Inference {
    final Unifier types;

    private final int maxUses;
    private int uses;
    private int nesting;

    /** The use of a word at which the pass stopped early, if it did. */
    private @Nullable Use stop;

    private record Use(String name, Scheme scheme, Node stack, int form) {}

    /** The first {@code uses} uses of words have no type: the last of them clashed, or else they make a cycle. */
    private record Failure(int uses, boolean clashed) {}

    private Inference(int maxUses, IntConsumer spend) {
        this.types = new Unifier(spend);
        this.maxUses = maxUses;
    }

    /** The principal type of a term, on a stack that is at first unknown or else empty. */
    static Scheme infer(Typing.Rule term, Shape start, IntConsumer spend, Places places) {
        return new Inference(Integer.MAX_VALUE, spend)
                .generalize(term, start)
                .getOrElseThrow(
                        failure -> diagnose(term, start, failure, places).exception());
    }

    private Either<Failure, Scheme> generalize(Typing.Rule term, Shape start) {
        Node type = functionType(term, start);
        return hasStopped() || types.findCycle().isPresent()
                ? Either.left(new Failure(uses, hasStopped()))
                : Either.right(Scheme.of(type));
    }

    private static Problem diagnose(Typing.Rule term, Shape start, Failure failure, Places places) {
        int good = typableUses(term, start, failure.uses);
        Use use = Objects.requireNonNull(upTo(good, term, start).stop);
        Scheme stack = Scheme.of(new Node(Shape.FUNCTION, use.stack, use.stack));
        String expected = TypePrinter.brief(use.scheme, use.scheme.consumption());
        String found = TypePrinter.brief(stack, stack.consumption());
        String message = Problem.quote(use.name) + " expects the stack " + expected + ", but the stack is " + found;
        if (!failure.clashed || good + 1 < failure.uses) {
            message += "; to match, a type would have to contain itself (occurs check)";
        } else if (start == Shape.EMPTY) {
            message = "the program needs more than the empty stack: " + message;
        }
        return places.place(Problem.of(ProblemKind.TYPE, message).withTypes(expected, found), use.form);
    }

    /**
     * How many uses of words can be typed, found by bisection. Two guesses are most often right, so they come first:
     * all but the last use, and the number that the occurs check says made no cycle.
     */
    private static int typableUses(Typing.Rule term, Shape start, int tooMany) {
        int good = 0;
        int bad = tooMany;
        int guess = bad - 1;
        while (good + 1 < bad) {
            OptionalInt cycle = upTo(guess, term, start).types.findCycle();
            boolean hinted = cycle.orElse(0) > good;
            good = Math.max(good, cycle.orElse(guess));
            bad = cycle.isPresent() ? guess : bad;
            guess = hinted ? good + 1 : (good + bad) >>> 1;
        }
        return good;
    }

    private static Inference upTo(int uses, Typing.Rule term, Shape start) {
        Inference pass = new Inference(uses, alreadyCounted -> {});
        pass.functionType(term, start);
        return pass;
    }

    boolean hasStopped() {
        return stop != null;
    }

    Node functionType(Typing.Rule term, Shape start) {
        nesting++;
        Node before = types.leaf(start);
        Node type = types.pair(Shape.FUNCTION, before, term.after(before, this));
        nesting--;
        return type;
    }

    boolean isNested() {
        return nesting > 1;
    }

    Node push(Node stack, Node type) {
        return types.pair(Shape.PUSH, stack, type);
    }

    /** The stack after a word or a definition, whose type is instantiated afresh. */
    Node use(String name, Scheme scheme, Node stack, int form) {
        Limits.checkInterrupt();
        Node after = uses++ == maxUses ? null : types.apply(scheme, stack);
        if (after == null) {
            stop = new Use(name, scheme, stack, form);
            return stack;
        }
        return after;
    }
}
