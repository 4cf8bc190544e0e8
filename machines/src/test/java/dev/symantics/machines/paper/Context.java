package dev.symantics.machines.paper;

import dev.symantics.debruijn.Empty;
import dev.symantics.debruijn.With;
import dev.symantics.initial.Indexed;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/**
 * Some variables with random values, in both semantics, and the random terms over them.
 *
 * @param env {@code alpha} of each of the values
 */
record Context<H>(H values, Env<H> env, List<Variable<H, ?>> variables, Function<Random, Subset<H>> subsets) {
    static final Context<Empty> EMPTY =
            new Context<>(Empty.EMPTY, new Env.Nil(), List.of(), any -> new Subset.Stop<>());

    record Variable<H, A>(Sort<A> sort, Indexed<H, A> term) {
        <X> Variable<With<X, H>, A> shifted() {
            return new Variable<>(sort, new Indexed.S<>(term));
        }
    }

    /** The only base type of the lambda calculus is {@code Int}. */
    static Sort<?> sort(Random random, int depth) {
        return depth == 0 || random.nextBoolean()
                ? Sort.INT
                : new Sort.Arrow<>(sort(random, depth - 1), sort(random, depth - 1));
    }

    static Context<?> random(Random random) {
        Context<?> context = EMPTY;
        for (int i = random.nextInt(7); i > 0; i--) {
            context = context.with(sort(random, 2), random);
        }
        return context;
    }

    <A> Context<With<A, H>> with(Sort<A> sort, Random random) {
        A value = sort.sample(random);
        List<Variable<With<A, H>, ?>> inner = new ArrayList<>();
        inner.add(new Variable<>(sort, new Indexed.Z<>()));
        variables.forEach(variable -> inner.add(variable.shifted()));
        return new Context<>(
                new With<>(value, values),
                new Env.Cons<>(sort.universe().alpha(value), env),
                inner,
                r -> r.nextInt(8) == 0 ? new Subset.Stop<>() : new Subset.Choice<>(r.nextBoolean(), subsets.apply(r)));
    }

    @SuppressWarnings("unchecked") // each case makes a term of the sort that it has matched
    <A> Indexed<H, A> term(Sort<A> sort, int depth, Random random) {
        List<Variable<H, ?>> fitting = variables.stream()
                .filter(variable -> variable.sort.equals(sort))
                .toList();
        int choice = depth <= 0 ? 0 : random.nextInt(5);
        if (choice == 0 && !fitting.isEmpty()) {
            return (Indexed<H, A>) fitting.get(random.nextInt(fitting.size())).term;
        } else if (choice > 2) {
            return applied(sort(random, 1), sort, depth - 1, random);
        } else if (sort instanceof Sort.Arrow<?, ?> arrow) {
            return (Indexed<H, A>) function(arrow, depth - 1, random);
        }
        return (Indexed<H, A>)
                switch (choice) {
                    case 0 -> new Indexed.Lit<H>(random.nextLong());
                    case 1 -> new Indexed.Neg<>(term(Sort.INT, depth - 1, random));
                    default -> new Indexed.Add<>(term(Sort.INT, depth - 1, random), term(Sort.INT, depth - 1, random));
                };
    }

    private <A, B> Indexed<H, B> applied(Sort<A> from, Sort<B> to, int depth, Random random) {
        return new Indexed.App<>(term(new Sort.Arrow<>(from, to), depth, random), term(from, depth, random));
    }

    private <A, B> Indexed<H, ?> function(Sort.Arrow<A, B> sort, int depth, Random random) {
        return new Indexed.Lam<>(with(sort.from(), random).term(sort.to(), depth, random));
    }

    /** Section 3. */
    static Object eval(Indexed<?, ?> term, Object values) {
        return switch (term) {
            case Indexed.Lit<?> lit -> lit.n();
            case Indexed.Neg<?> neg -> -(long) eval(neg.a(), values);
            case Indexed.Add<?> add -> (long) eval(add.a(), values) + (long) eval(add.b(), values);
            case Indexed.Z<?, ?> ignored -> ((With<?, ?>) values).nearest();
            case Indexed.S<?, ?, ?> s -> eval(s.term(), ((With<?, ?>) values).outer());
            case Indexed.Lam<?, ?, ?> lam -> (Function<?, ?>) x -> eval(lam.body(), new With<>(x, values));
            case Indexed.App<?, ?, ?> app ->
                Context.<Function<Object, ?>>typed(eval(app.function(), values)).apply(eval(app.argument(), values));
        };
    }

    <A> A eval(Indexed<H, A> term) {
        return typed(eval(term, values));
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // the term is well typed
    private static <A> A typed(Object value) {
        return (A) value;
    }
}
