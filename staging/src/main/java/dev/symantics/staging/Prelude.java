package dev.symantics.staging;

import dev.symantics.Depth;
import java.util.concurrent.atomic.AtomicReference;

/**
 * What code computes before it takes its first argument, as in {@code let n = slow in \x -> x + n}. The evaluator does
 * that once, however often the function is called. So compiled code does it at the first call, and keeps the values.
 */
final class Prelude {
    private Prelude() {}

    static Quote kept(Quote quote) {
        return kept(quote, 0);
    }

    private static Quote kept(Quote quote, int depth) {
        Depth.reached(depth);
        return quote instanceof Quote.Apply(Quote.Lambda(Quote.Variable x, Quote body), Quote value)
                ? new Quote.Apply(new Quote.Lambda(x, kept(body, depth + 1)), once(value))
                : once(quote);
    }

    private static Quote once(Quote quote) {
        if (quote instanceof Quote.Constant
                || quote instanceof Quote.Variable
                || quote instanceof Quote.Lambda
                || (quote instanceof Quote.Fix fix && fix.body() instanceof Quote.Lambda)) {
            return quote;
        }
        Quote box = Quote.persisted(new AtomicReference<>());
        return new Quote.If(Intrinsic.IS_KEPT.of(box), Intrinsic.KEPT.of(box), Intrinsic.KEEP.of(box, quote));
    }
}
