package dev.symantics.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;

/** Random choices among the elements of a list. */
final class Chance {
    private Chance() {}

    static <T> T pick(RandomGenerator random, List<? extends T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Picks each choice as often as its weight, which is positive. */
    static <T> T pick(RandomGenerator random, List<? extends T> choices, ToIntFunction<T> weight) {
        int total = 0;
        T picked = choices.getFirst();
        for (T choice : choices) {
            int own = weight.applyAsInt(choice);
            total += own;
            if (random.nextInt(total) < own) {
                picked = choice;
            }
        }
        return picked;
    }

    static <T> List<T> shuffled(RandomGenerator random, List<? extends T> choices) {
        List<T> shuffled = new ArrayList<>(choices);
        Collections.shuffle(shuffled, random);
        return shuffled;
    }

    static boolean percent(RandomGenerator random, int percent) {
        return random.nextInt(100) < percent;
    }
}
