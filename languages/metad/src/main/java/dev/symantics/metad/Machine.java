package dev.symantics.metad;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Evaluates by value, from left to right. What remains to be done is a stack of frames on the heap, so a recursion
 * needs no Java stack, and a tail call no room at all.
 *
 * <p>For {@code 1 + f 2} it pushes a frame that waits for the sum's first operand, and evaluates {@code 1}. That value
 * pops the frame and pushes one that waits for the second. The casts cannot fail, since the expression was checked.
 */
final class Machine {
    /** What the machine does next: evaluate an expression, or give a value to the top frame. */
    private sealed interface State {}

    private record Evaluate(Expr expr, Env env) implements State {}

    private record Give(Value value) implements State {}

    private sealed interface Frame {}

    private record AwaitFirst(Expr.Strict expr, Env env) implements Frame {}

    private record AwaitSecond(Expr.Binary expr, Value first) implements Frame {}

    private record AwaitSplice(Expr.Bracket bracket, CodeBuilder builder, Expr body) implements Frame {}

    /** Marks a call that waits for its result, so that such calls can be counted. */
    private record AwaitReturn() implements Frame {}

    private static final Frame RETURN = new AwaitReturn();

    private final Globals globals;
    private final Normalizer normalizer;
    private final Budget budget;
    private final Deque<Frame> frames = new ArrayDeque<>();
    private final long maxWaiting;
    private int calls;

    /** The forms of all the brackets that wait for an escape. */
    private long unfinishedForms;

    Machine(Globals globals, Normalizer normalizer) {
        this.globals = globals;
        this.normalizer = normalizer;
        this.budget = normalizer.budget;
        this.maxWaiting = budget.limits.maxForms() + 2L * budget.limits.maxCalls();
    }

    /** The value of a closed expression. */
    Value run(Expr expr) {
        State state = new Evaluate(expr, Env.EMPTY);
        while (true) {
            if (state instanceof Evaluate next) {
                state = evaluate(next.expr(), next.env());
            } else if (frames.isEmpty()) {
                return ((Give) state).value();
            } else {
                state = resume(frames.pop(), ((Give) state).value());
            }
        }
    }

    private State evaluate(Expr expr, Env env) {
        return switch (expr) {
            case Expr.Variable e -> new Give(env.get(e));
            case Expr.Strict e -> await(new AwaitFirst(e, env), e.first(), env);
            case Expr.Literal e -> new Give(new Value.Int(e.value()));
            case Expr.Unit e -> new Give(new Value.Unit());
            case Expr.Fn e -> new Give(new Value.Closure(e, env));
            case Expr.TypeFn e -> new Give(new Value.Closure(e, env));
            case Expr.Constructor e -> new Give(new Value.Bare(e));
            case Expr.Rep e -> new Give(new Value.Rep(type(e.type(), env)));
            case Expr.Annotated e -> new Evaluate(e.body(), env);
            case Expr.Splice e -> new Evaluate(e.code(), env);
            case Expr.Fun e ->
                e.value() instanceof Expr.Fn || e.value() instanceof Expr.TypeFn
                        ? new Give(new Value.Closure(e.value(), Env.EMPTY))
                        : call(e.value(), Env.EMPTY);
            case Expr.Bracket e -> {
                budget.reach(e.at());
                CodeBuilder builder = new CodeBuilder(normalizer, e.at());
                yield nextGap(new AwaitSplice(e, builder, builder.copy(e.body(), env, 1)));
            }
            case Expr.Escape e -> throw new IllegalStateException("the checker refuses an escape at level 0");
        };
    }

    private State resume(Frame frame, Value value) {
        return switch (frame) {
            case AwaitFirst(Expr.Strict expr, Env env) -> afterFirst(expr, value, env);
            case AwaitSecond(Expr.Binary expr, Value first) -> afterBoth(expr, first, value);
            case AwaitReturn returned -> {
                calls--;
                yield new Give(value);
            }
            case AwaitSplice building -> {
                budget.reach(building.bracket().at());
                unfinishedForms -= building.builder().forms();
                building.builder().fillGap((Value.Code) value);
                yield nextGap(building);
            }
        };
    }

    private State afterFirst(Expr.Strict expr, Value first, Env env) {
        return switch (expr) {
            case Expr.Binary e -> await(new AwaitSecond(e, first), e.second(), env);
            case Expr.Project e -> new Give(e.isFirst() ? ((Value.Pair) first).left() : ((Value.Pair) first).right());
            case Expr.Let e -> new Evaluate(e.body(), env.with(e.variable(), first));
            case Expr.Cast e -> new Evaluate(e.body(), env);
            case Expr.Pack e -> new Give(new Value.Packed(type(e.witness(), env), first, e.type(), env.types()));
            case Expr.Open e -> {
                Value.Packed packed = (Value.Packed) first;
                yield new Evaluate(
                        e.body(), env.with(e.witness(), packed.witness()).with(e.variable(), packed.contents()));
            }
            case Expr.Instantiate e -> {
                budget.reach(e.at());
                yield instantiate(first, type(e.argument(), env));
            }
            case Expr.Match e ->
                first instanceof Value.Rep(Normal.Applied type)
                        ? matchType(e, type, env)
                        : matchData(e, (Value.Data) first, env);
        };
    }

    private State afterBoth(Expr.Binary expr, Value first, Value second) {
        return switch (expr) {
            case Expr.Add e -> new Give(new Value.Int(((Value.Int) first).value() + ((Value.Int) second).value()));
            case Expr.Pair e -> new Give(new Value.Pair(first, second));
            case Expr.Assert e -> new Give(prove(((Value.Rep) first).type(), ((Value.Rep) second).type(), e.at()));
            case Expr.Apply e -> {
                budget.reach(e.at());
                yield apply(first, second);
            }
        };
    }

    private State apply(Value function, Value argument) {
        if (function instanceof Value.Closure(Expr.Fn fn, Env env)) {
            return call(fn.body(), env.with(fn.variable(), argument));
        }
        Value.Data data = (Value.Data) function;
        return new Give(new Value.WithField(data.constructor(), data, argument));
    }

    private State instantiate(Value function, Normal argument) {
        if (function instanceof Value.Closure(Expr.TypeFn fn, Env env)) {
            return call(fn.body(), env.with(fn.variable(), argument));
        }
        Value.Data data = (Value.Data) function;
        return new Give(new Value.WithType(data.constructor(), data, argument));
    }

    private State call(Expr body, Env env) {
        budget.step();
        budget.renewTypeParts();
        if (frames.isEmpty() || frames.peek() instanceof AwaitReturn) {
            return new Evaluate(body, env);
        } else if (++calls > budget.limits.maxCalls()) {
            throw budget.limits.tooManyCalls().exception();
        }
        return await(RETURN, body, env);
    }

    /** Counting calls alone would not bound memory, since each call can leave much else waiting. */
    private State await(Frame frame, Expr expr, Env env) {
        if (frames.size() + unfinishedForms >= maxWaiting) {
            throw budget.exceeded(
                    "more than %,d forms wait at once, a limit that grows with the call limit", maxWaiting);
        }
        frames.push(frame);
        return new Evaluate(expr, env);
    }

    private State nextGap(AwaitSplice building) {
        CodeBuilder.Gap gap = building.builder().nextGap();
        if (gap == null) {
            return new Give(new Value.Code(building.body(), building.builder().forms()));
        }
        unfinishedForms += building.builder().forms();
        return await(building, gap.escape(), gap.env());
    }

    private State matchType(Expr.Match match, Normal.Applied type, Env env) {
        Expr.Arm arm = arm(match, type.head().name());
        Env inside = env;
        for (int i = 0; i < arm.types().size(); i++) {
            inside = inside.with(arm.types().get(i), type.argument(i));
        }
        return new Evaluate(arm.body(), inside);
    }

    private State matchData(Expr.Match match, Value.Data data, Env env) {
        Expr.Arm arm = arm(match, data.constructor().name());
        Env inside = env;
        int types = arm.types().size();
        int fields = arm.fields().size();
        for (Value.Data rest = data; types + fields > 0; ) {
            if (rest instanceof Value.WithType last) {
                inside = inside.with(arm.types().get(--types), last.type());
                rest = last.rest();
            } else {
                Value.WithField last = (Value.WithField) rest;
                inside = inside.with(arm.fields().get(--fields), last.field());
                rest = last.rest();
            }
        }
        return new Evaluate(arm.body(), inside);
    }

    private Expr.Arm arm(Expr.Match match, String constructor) {
        for (Expr.Arm arm : match.arms()) {
            if (arm.constructor().equals(constructor)) {
                return arm;
            }
        }
        String message = "this " + match.keyword() + " has no arm for " + Problem.quote(constructor);
        throw budget.refuse(ProblemKind.FAILURE, message, match.at());
    }

    private Value prove(Normal left, Normal right, int at) {
        budget.reach(at);
        Solution none = Solution.empty(normalizer);
        if (!none.equal(left, right)) {
            TypePrinter printer = new TypePrinter(globals, none);
            String message = "the assertion fails: " + printer.brief(left) + " is not " + printer.brief(right);
            throw budget.refuse(ProblemKind.FAILURE, message, at);
        }
        return new Value.Proof(left);
    }

    private Normal type(Type type, Env env) {
        return normalizer.evaluate(type, env.types());
    }
}
