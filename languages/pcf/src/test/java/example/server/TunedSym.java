package example.server;

import dev.symantics.Kind;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Syntax;
import dev.symantics.eval.Delayed;
import dev.symantics.eval.Eval;

/** A form that is not pure and may fail, with an instance of its own for the evaluator. */
@Syntax(instances = TunedSym.Fast.class)
public interface TunedSym<R> {
    Kind<R, Long> plusRate(Kind<R, Long> amount);

    record Fast(Eval eval) implements TunedSym<Eval> {
        @Override
        public Kind<Eval, Long> plusRate(Kind<Eval, Long> amount) {
            Delayed<Long> x = Delayed.delayed(amount);
            return (Delayed.OfInt) env -> Meaning.plusRate(x.intIn(env));
        }
    }

    final class Meaning {
        private Meaning() {}

        static long plusRate(long amount) {
            if (amount < 0) {
                throw Problem.of(ProblemKind.FAILURE, "the amount is negative").exception();
            }
            return amount + HostSym.RATE.get().getAsLong();
        }
    }
}
