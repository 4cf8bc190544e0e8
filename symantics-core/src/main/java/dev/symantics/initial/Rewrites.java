package dev.symantics.initial;

import dev.symantics.Depth;
import dev.symantics.Limits;
import dev.symantics.initial.Exp.Add;
import dev.symantics.initial.Exp.Lit;
import dev.symantics.initial.Exp.Neg;

/** The paper's two transformations in the initial style, where a nested pattern shows each dependence on context. */
public final class Rewrites {
    private Rewrites() {}

    /** An equal expression in which only literals are negated, and only once. */
    public static Exp pushNeg(Exp exp) {
        return Depth.run(() -> pushed(exp));
    }

    /** An equal expression whose sums nest to the right. A negation counts as a factor, so push negations first. */
    public static Exp flatten(Exp exp) {
        return Depth.run(() -> flat(exp));
    }

    private static Exp pushed(Exp exp) {
        Limits.checkInterrupt();
        return switch (exp) {
            case Lit lit -> lit;
            case Neg(Lit lit) -> exp;
            case Neg(Neg(Exp a)) -> pushed(a);
            case Neg(Add(Exp a, Exp b)) -> new Add(pushed(new Neg(a)), pushed(new Neg(b)));
            case Add(Exp a, Exp b) -> new Add(pushed(a), pushed(b));
        };
    }

    private static Exp flat(Exp exp) {
        Limits.checkInterrupt();
        return switch (exp) {
            case Lit lit -> lit;
            case Neg neg -> neg;
            case Add(Add(Exp a, Exp b), Exp c) -> flat(new Add(a, new Add(b, c)));
            case Add(Exp a, Exp b) -> new Add(a, flat(b));
        };
    }
}
