package library;

import dev.symantics.Kind;
import dev.symantics.Syntax;
import dev.symantics.base.ExpSymForms;
import dev.symantics.duplicate.Duplicate;
import dev.symantics.eval.Delayed;
import dev.symantics.eval.Eval;
import dev.symantics.staging.Code;
import dev.symantics.staging.Stage;
import dev.symantics.transforms.Cps;
import dev.symantics.transforms.PartialEval;
import dev.symantics.transforms.PushNeg;
import dev.symantics.view.View;

/** A syntax with instances for the library's interpreters, and for a user's. */
@Syntax(
        instances = {
            TwiceSym.ForEval.class,
            TwiceSym.ForView.class,
            TwiceSym.ForDuplicate.class,
            TwiceSym.ForPushNeg.class,
            TwiceSym.ForPartialEval.class,
            TwiceSym.ForCps.class,
            TwiceSym.ForStage.class,
            TwiceSym.ForCost.class
        })
public interface TwiceSym<R> {
    Kind<R, Long> twice(Kind<R, Long> a);

    final class Meaning {
        private Meaning() {}

        static long twice(long a) {
            return 2 * a;
        }
    }

    record ForEval(Eval eval) implements TwiceSym<Eval> {
        @Override
        public Kind<Eval, Long> twice(Kind<Eval, Long> a) {
            Delayed<Long> x = Delayed.delayed(a);
            return (Delayed.OfInt) env -> 2 * x.intIn(env);
        }
    }

    record ForView(View view) implements TwiceSym<View> {
        @Override
        public Kind<View, Long> twice(Kind<View, Long> a) {
            return View.format("(twice(_))", a);
        }
    }

    record ForDuplicate<R, S>(Duplicate<R, S> both) implements TwiceSym<Duplicate<R, S>> {
        @Override
        public Kind<Duplicate<R, S>, Long> twice(Kind<Duplicate<R, S>, Long> a) {
            return Duplicate.pair(
                    () -> TwiceSymForms.instance(both.firstInterpreter()).twice(Duplicate.first(a)),
                    () -> TwiceSymForms.instance(both.secondInterpreter()).twice(Duplicate.second(a)));
        }
    }

    record ForPushNeg<R>(PushNeg<R> pass) implements TwiceSym<PushNeg<R>> {
        @Override
        public PushNeg.Pushed<R, Long> twice(Kind<PushNeg<R>, Long> a) {
            return context -> TwiceSymForms.instance(pass.target()).twice(PushNeg.in(a, context));
        }
    }

    record ForPartialEval(PartialEval pass) implements TwiceSym<PartialEval> {
        @Override
        public Kind<PartialEval, Long> twice(Kind<PartialEval, Long> a) {
            return pass.inspect(a, x -> ExpSymForms.instance(pass).add(x, x));
        }
    }

    record ForCps(Cps cps) implements TwiceSym<Cps> {
        @Override
        public Kind<Cps, Long> twice(Kind<Cps, Long> a) {
            return TwiceSymForms.instance(cps.total()).twice(a);
        }
    }

    record ForStage(Stage stage) implements TwiceSym<Stage> {
        @Override
        public Kind<Stage, Long> twice(Kind<Stage, Long> a) {
            return Code.let(Code.code(a), x -> Code.add(x, x));
        }
    }

    record ForCost(Cost cost) implements TwiceSym<Cost> {
        @Override
        public Kind<Cost, Long> twice(Kind<Cost, Long> a) {
            return new Cost.Cycles<>(1_000 + Cost.of(a));
        }
    }
}
