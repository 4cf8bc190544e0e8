package dev.symantics.testkit;

import dev.symantics.Depth;
import dev.symantics.Limits;
import dev.symantics.Term;
import dev.symantics.testkit.Law.Clause;
import dev.symantics.testkit.TermUnderTest.Conditions;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds random terms to laws, under any test runner. A trial is immutable, and gives the same result each time.
 *
 * {@snippet :
 * Trial.of(Generator.of(CALC)).check(Law.roundTrips(), Law.enginesAgree(), Law.keepsValue("push-neg", PushNeg::apply));
 * }
 *
 * @param <L> the language
 */
public final class Trial<L> {
    /** A law must be decided by at least one term in so many. */
    private static final int FEWEST_DECIDING = 20;

    private final Generator<L> generator;
    private final @Nullable Type<?> type;
    private final int terms;
    private final long seed;
    private final Conditions conditions;

    private Trial(Generator<L> generator, @Nullable Type<?> type, int terms, long seed, Conditions conditions) {
        this.generator = generator;
        this.type = type;
        this.terms = terms;
        this.seed = seed;
        this.conditions = conditions;
    }

    /** A trial of 200 terms of any type, from the seed 0, which the evaluator runs for at most 1,000 steps. */
    public static <L> Trial<L> of(Generator<L> generator) {
        return new Trial<>(generator, null, 200, 0, new Conditions(generator.samples(), 1_000, () -> null));
    }

    /** Tries only terms of one type. */
    public Trial<L> at(Type<?> type) {
        return new Trial<>(generator, type, terms, seed, conditions);
    }

    public Trial<L> withTerms(int terms) {
        return new Trial<>(generator, type, positive(terms, "terms"), seed, conditions);
    }

    /** Starts at a seed. Each further term has the next one, so trials whose seeds do not overlap differ. */
    public Trial<L> withSeed(long seed) {
        return new Trial<>(generator, type, terms, seed, conditions);
    }

    /** Gives the evaluator so many steps for a term. What is compared with it gets 50 times as many. */
    public Trial<L> withMaxSteps(int maxSteps) {
        Conditions changed = new Conditions(conditions.samples(), positive(maxSteps, "steps"), conditions.effects());
        return new Trial<>(generator, type, terms, seed, changed);
    }

    /**
     * Compares the effects of forms that are not pure, as well as values.
     *
     * @param takeEffects gives what has happened since it was last called, and puts any state back to its start
     */
    public Trial<L> withEffects(Supplier<?> takeEffects) {
        Conditions changed = new Conditions(conditions.samples(), conditions.maxSteps(), takeEffects);
        return new Trial<>(generator, type, terms, seed, changed);
    }

    /**
     * Holds each term to each law.
     *
     * @return for each part of each law, by name, how many terms decided it
     * @throws AssertionError with a term that breaks a law, shrunk; or if fewer than one term in 20 decides a law
     * @throws IllegalArgumentException if the generator lacks samples that are needed
     */
    @SafeVarargs
    public final Map<String, Integer> check(Law<L> law, Law<L>... more) {
        List<Clause<L>> clauses = new ArrayList<>(law.clauses());
        for (Law<L> another : more) {
            clauses.addAll(another.clauses());
        }
        List<Tally<L>> tallies = clauses.stream()
                .filter(clause -> clause.applies().test(generator.language()))
                .map(Tally::new)
                .toList();
        for (int i = 0; i < terms; i++) {
            Limits.checkInterrupt();
            judge(seed + i, tallies);
        }
        Map<String, Integer> decided = new LinkedHashMap<>();
        tallies.forEach(tally -> decided.merge(tally.clause.name(), tally.enoughOf(terms), Math::min));
        return Collections.unmodifiableMap(decided);
    }

    private void judge(long termSeed, List<Tally<L>> tallies) {
        Term<L, ?> term = type == null ? generator.term(termSeed) : generator.term(type, termSeed);
        // A generic class has too many instances to ask for samples of each, unless the type was chosen.
        Optional<Type<?>> lacking = Outcome.lacking(term.type(), conditions.samples())
                .filter(argument -> type != null || argument.arguments().isEmpty());
        if (lacking.isPresent()) {
            throw Samples.lacking(lacking.get());
        }
        TermUnderTest<L> subject = new TermUnderTest<>(term, termSeed, conditions);
        for (Tally<L> tally : tallies) {
            Verdict verdict = Depth.run(term.size(), () -> tally.clause.judge(subject));
            if (verdict.isBroken()) {
                Broken<L> broken = new Broken<>(term, verdict);
                throw Depth.run(term.size(), () -> shrunk(broken, tally.clause, termSeed))
                        .error(tally.clause, termSeed);
            }
            tally.count(verdict);
        }
    }

    private Broken<L> shrunk(Broken<L> start, Clause<L> clause, long termSeed) {
        Broken<L> smallest = start;
        while (true) {
            Stream<? extends Term<L, ?>> smaller = type == null
                    ? generator.shrinker().atAnyType(smallest.term)
                    : generator.shrinker().atType(smallest.term, type);
            Optional<Broken<L>> next = smaller.map(
                            term -> new Broken<L>(term, clause.judge(new TermUnderTest<>(term, termSeed, conditions))))
                    .filter(candidate -> candidate.verdict.getClass() == start.verdict.getClass())
                    .findFirst();
            if (next.isEmpty()) {
                return smallest;
            }
            smallest = next.get();
        }
    }

    private static int positive(int number, String what) {
        if (number < 1) {
            throw new IllegalArgumentException("the number of " + what + " must be positive, not " + number);
        }
        return number;
    }

    private record Broken<L>(Term<L, ?> term, Verdict verdict) {
        AssertionError error(Clause<L> clause, long seed) {
            String start = "it is not true that " + clause.name() + " (seed " + seed + ")\n" + "    term: " + term
                    + "\n" + "    type: " + term.type() + "\n";
            return switch (verdict) {
                case Verdict.Differs(Object expected, Object found) ->
                    new AssertionError(start + "expected: " + expected + "\n" + "   found: " + found);
                case Verdict.Crashes(Throwable thrown) -> new AssertionError(start + "  thrown: " + thrown, thrown);
                default -> throw new IllegalStateException("nothing is broken");
            };
        }
    }

    private static final class Tally<L> {
        private final Clause<L> clause;
        private final Map<String, Integer> reasons = new LinkedHashMap<>();
        private int decided;

        Tally(Clause<L> clause) {
            this.clause = clause;
        }

        void count(Verdict verdict) {
            if (verdict instanceof Verdict.Undecided(String reason)) {
                reasons.merge(reason, 1, Integer::sum);
            } else {
                decided++;
            }
        }

        int enoughOf(int terms) {
            if ((long) decided * FEWEST_DECIDING < terms) {
                String reason = Collections.max(reasons.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
                throw new AssertionError("only " + decided + " of " + terms + " terms decided whether " + clause.name()
                        + "; most often, " + reason);
            }
            return decided;
        }
    }
}
