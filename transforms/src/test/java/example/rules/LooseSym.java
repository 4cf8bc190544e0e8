package example.rules;

import dev.symantics.Any;
import dev.symantics.Kind;
import dev.symantics.Syntax;
import dev.symantics.base.ExpSymForms;
import dev.symantics.base.LamSym;
import dev.symantics.base.LamSymForms;
import dev.symantics.transforms.Cps;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Forms whose rules use the loosely typed methods of {@link Cps} itself. javac accepts all, though two are wrong. */
@Syntax(instances = LooseSym.LooseCps.class)
public interface LooseSym<R> {
    /** Its rule is right. */
    <A> Kind<R, A> last(List<Kind<R, A>> terms);

    /** A fixed point. Its rule is right. */
    <A> Kind<R, A> knot(Function<Kind<R, A>, Kind<R, A>> body);

    /** Its rule calls a translated function with no continuation. */
    Kind<R, Long> at(long n, Kind<R, Function<Long, Long>> f);

    /** Its rule makes a function that takes no continuation. */
    Kind<R, Function<Long, Long>> constant(Function<Kind<R, Long>, Kind<R, Long>> body);

    record LooseCps(Cps cps, LamSym<Any> s) implements LooseSym<Cps> {
        LooseCps(Cps cps) {
            this(cps, LamSymForms.instance(cps.target()));
        }

        @Override
        public <A> Kind<Cps, A> knot(Function<Kind<Cps, A>, Kind<Cps, A>> body) {
            return cps.recursive(LooseSymForms.KNOT, body);
        }

        @Override
        public <A> Kind<Cps, A> last(List<Kind<Cps, A>> terms) {
            return cps.computation(k -> cps.jump(terms.getLast(), k));
        }

        @Override
        public Kind<Cps, Long> at(long n, Kind<Cps, Function<Long, Long>> f) {
            return cps.computation(k -> cps.evaluate(
                    f, g -> s.app(k, s.app(g, ExpSymForms.instance(cps.target()).lit(n)))));
        }

        @Override
        public Kind<Cps, Function<Long, Long>> constant(Function<Kind<Cps, Long>, Kind<Cps, Long>> body) {
            return cps.computation(k -> cps.evaluate(body.apply(cps.lit(0)), v -> s.app(k, s.lam(x -> v))));
        }
    }

    final class Meaning {
        private Meaning() {}

        static <A> A last(List<A> values) {
            return values.getLast();
        }

        static <A> A knot(Function<Supplier<A>, A> body) {
            return body.apply(() -> knot(body));
        }

        static long at(long n, Function<Long, Long> f) {
            return f.apply(n);
        }

        static Function<Long, Long> constant(Function<Long, Long> body) {
            long value = body.apply(0L);
            return x -> value;
        }
    }
}
