package dev.symantics.testkit;

import dev.symantics.Lang;
import dev.symantics.Term;
import dev.symantics.form.Form;
import dev.symantics.internal.term.ClosedTerm;
import dev.symantics.internal.tree.Locator;
import dev.symantics.internal.tree.Node;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/**
 * Random well-typed terms of any language, made from the typing rules of its forms. A generator is immutable and safe
 * to share, and one seed always gives one term.
 *
 * {@snippet :
 * @Provide
 * Arbitrary<Term<Pcf<?>, Long>> numbers() {
 *     return Generator.of(PCF).terms(Type.INT);       // or terms(), at any type
 * }
 *
 * @Property(seed = "1")
 * void viewsAreBracketed(@ForAll("numbers") Term<Pcf<?>, Long> term) { ... }
 *
 * Term<Pcf<?>, ?> one = Generator.of(PCF).withSize(100).without("fix").term(42);   // with no jqwik
 * }
 *
 * <p>The terms use their variables, pass and return functions, apply them in part, state some types, and favour the
 * literals at the edges of each type. Most recursion counts down and ends, but some does not: run the terms under a
 * {@linkplain dev.symantics.Limits#withMaxSteps step limit}, or leave {@code fix} out.
 *
 * <p>A phrase stands only where it is asked for, and an {@code @Input} parameter takes only an input, which is an argument of the
 * whole term. If the language hides forms from its text, two terms in three do without them.
 *
 * @param <L> the language
 */
public final class Generator<L> {
    private static final int DEFAULT_SIZE = 40;
    private static final int MAX_SIZE = 100_000;
    private static final int ATTEMPTS = 100;

    private final Lang<L> language;
    private final TypingRules rules;
    private final TypingRules visible;
    private final Samples samples;
    private final int size;

    private Generator(Lang<L> language, TypingRules rules, Samples samples, int size) {
        this.language = language;
        this.rules = rules;
        List<Form> shown = rules.forms().stream()
                .filter(form -> !language.dialect().hidden().contains(form.name()))
                .toList();
        this.visible = shown.size() == rules.forms().size() ? rules : new TypingRules(language, shown);
        this.samples = samples;
        this.size = size;
    }

    /** A generator of terms of up to about 40 forms. */
    public static <L> Generator<L> of(Lang<L> language) {
        return new Generator<>(language, new TypingRules(language, language.forms()), Samples.STANDARD, DEFAULT_SIZE);
    }

    /** Aims at terms of up to so many forms and variables. A term is larger where its types need that. */
    public Generator<L> withSize(int size) {
        if (size < 1 || size > MAX_SIZE) {
            throw new IllegalArgumentException("the size must be from 1 to " + MAX_SIZE + ", not " + size);
        }
        return new Generator<>(language, rules, samples, size);
    }

    /** Leaves out the forms of these names. */
    public Generator<L> without(String... forms) {
        List<Form> kept = new ArrayList<>(rules.forms());
        for (String name : forms) {
            kept.remove(language.form(name)
                    .orElseThrow(() -> new IllegalArgumentException(language + " has no form '" + name + "'")));
        }
        return new Generator<>(language, new TypingRules(language, kept), samples, size);
    }

    /**
     * Draws the literals of a class, and the arguments that laws give to functions, from these values. The types that
     * need no codec need no samples either, though you may replace theirs.
     */
    public <T> Generator<L> withSamples(Class<T> type, List<? extends T> values) {
        return withSamples(Type.of(type), values);
    }

    /** The same for a generic type. */
    public <T> Generator<L> withSamples(Type<T> type, List<? extends T> values) {
        return new Generator<>(language, rules, samples.with(type, values), size);
    }

    /** Terms of one type, for jqwik. One that fails a property shrinks to a smaller one of that type. */
    public <A> Arbitrary<Term<L, A>> terms(Type<A> type) {
        return arbitrary(seed -> term(type, seed), term -> shrinker().atType(term, type));
    }

    /**
     * Terms of any type, for jqwik. Each knows {@linkplain Term#type its type}, in which there is no variable. One that
     * fails a property shrinks to a smaller one, of that type or another.
     */
    public Arbitrary<Term<L, ?>> terms() {
        return this.<Term<L, ?>>arbitrary(this::term, shrinker()::atAnyType);
    }

    /**
     * The term of a type that a seed gives.
     *
     * @throws IllegalArgumentException if no term of that type can be found
     */
    public <A> Term<L, A> term(Type<A> type, long seed) {
        return first(seed, trees -> trees.term(type, size).map(tree -> checked(tree, type)), " of the type " + type);
    }

    /** The term that a seed gives, at a type that the seed gives too. */
    public Term<L, ?> term(long seed) {
        return this.<Term<L, ?>>first(
                seed,
                trees -> {
                    Type<?> type = trees.anyType();
                    return trees.term(type, size).map(tree -> checked(tree, type));
                },
                "");
    }

    Lang<L> language() {
        return language;
    }

    Samples samples() {
        return samples;
    }

    Shrinker<L> shrinker() {
        return new Shrinker<>(language, rules, samples);
    }

    private <A> Term<L, A> checked(Node tree, Type<A> type) {
        return ClosedTerm.check(language, tree, type, Locator.NOWHERE);
    }

    private <T> T first(long seed, Function<RandomTrees, Optional<T>> attempt, String wanted) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int i = 0; i < ATTEMPTS; i++) {
            // Some types have no term without a hidden form, so the later attempts may use any.
            boolean onlyVisible = seed % 3 != 0 && i < ATTEMPTS / 2;
            Optional<T> found = attempt.apply(new RandomTrees(onlyVisible ? visible : rules, samples, random));
            if (found.isPresent()) {
                return found.get();
            }
        }
        throw new IllegalArgumentException("found no term" + wanted + " in the language " + language);
    }

    private <T extends Term<L, ?>> Arbitrary<T> arbitrary(LongFunction<T> term, Function<T, Stream<T>> smaller) {
        return Arbitraries.fromGenerator(random -> new Shrinking<>(term.apply(random.nextLong()), smaller));
    }

    private record Shrinking<T extends Term<?, ?>>(T value, Function<T, Stream<T>> smaller) implements Shrinkable<T> {
        @Override
        public Stream<Shrinkable<T>> shrink() {
            return smaller.apply(value).map(term -> new Shrinking<>(term, smaller));
        }

        @Override
        public ShrinkingDistance distance() {
            return ShrinkingDistance.of(
                    Shrinker.weight(ClosedTerm.of((Term<?, ?>) value).tree()));
        }
    }
}
