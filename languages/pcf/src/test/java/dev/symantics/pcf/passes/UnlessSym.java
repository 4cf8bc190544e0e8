package dev.symantics.pcf.passes;

import dev.symantics.Kind;
import dev.symantics.Syntax;
import dev.symantics.base.ExpSymForms;
import dev.symantics.boolfix.BoolSymForms;
import dev.symantics.mul.MultiplyOut;
import dev.symantics.transforms.Cps;
import dev.symantics.transforms.PushNeg;
import dev.symantics.transforms.Rewrite;
import java.util.function.Supplier;

/** A user's form with instances of its own. */
@Syntax(instances = {UnlessSym.UnlessCps.class, UnlessSym.UnlessPushNeg.class, UnlessSym.UnlessMultiplyOut.class})
public interface UnlessSym<R> {
    /** Zero if the test holds, and otherwise the amount. */
    Kind<R, Long> unless(Kind<R, Boolean> test, Kind<R, Long> amount);

    // snippet passes-instance
    record UnlessCps(Cps cps) implements UnlessSym<Cps> {
        @Override
        public Kind<Cps, Long> unless(Kind<Cps, Boolean> test, Kind<Cps, Long> amount) {
            return BoolSymForms.instance(cps).if_(test, cps.lit(0), amount);
        }
    }
    // end snippet

    record UnlessPushNeg<R>(PushNeg<R> pass) implements UnlessSym<PushNeg<R>> {
        @Override
        public PushNeg.Pushed<R, Long> unless(Kind<PushNeg<R>, Boolean> test, Kind<PushNeg<R>, Long> amount) {
            return context ->
                    UnlessSymForms.instance(pass.target()).unless(PushNeg.positive(test), PushNeg.in(amount, context));
        }
    }

    record UnlessMultiplyOut(MultiplyOut pass) implements UnlessSym<Rewrite> {
        @Override
        public Kind<Rewrite, Long> unless(Kind<Rewrite, Boolean> test, Kind<Rewrite, Long> amount) {
            return BoolSymForms.instance(pass)
                    .if_(test, ExpSymForms.instance(pass).lit(0), amount);
        }
    }

    final class Meaning {
        private Meaning() {}

        static long unless(boolean test, Supplier<Long> amount) {
            return test ? 0 : amount.get();
        }
    }
}
