package example.rules;

import static dev.symantics.transforms.Translated.asBase;
import static dev.symantics.transforms.Translated.asFunction;
import static dev.symantics.transforms.Translated.asList;
import static dev.symantics.transforms.Translated.ofBase;
import static dev.symantics.transforms.Translated.ofFunction;
import static dev.symantics.transforms.Translated.ofList;
import static dev.symantics.type.Type.INT;

import dev.symantics.Any;
import dev.symantics.Kind;
import dev.symantics.Syntax;
import dev.symantics.base.ExpSym;
import dev.symantics.base.ExpSymForms;
import dev.symantics.base.LamSym;
import dev.symantics.base.LamSymForms;
import dev.symantics.transforms.Cps;
import dev.symantics.transforms.CpsRules;
import java.util.List;
import java.util.function.Function;

/** A user's forms with functions in their types, whose CPS rules need no cast. */
@Syntax(instances = HigherSym.HigherCps.class)
public interface HigherSym<R> {
    Kind<R, Long> atZero(Kind<R, Function<Long, Long>> f);

    <A> Kind<R, A> twice(Kind<R, Function<A, A>> f, Kind<R, A> x);

    Kind<R, Function<Long, Long>> adder(Kind<R, Long> n);

    <A> Kind<R, A> withTen(Function<Kind<R, Long>, Kind<R, A>> body);

    <A> Kind<R, List<A>> single(Kind<R, A> element);

    <A> Kind<R, A> first(Kind<R, List<A>> list);

    record HigherCps(CpsRules rules, LamSym<Any> s, ExpSym<Any> n, HigherSym<Any> own) implements HigherSym<Cps> {
        HigherCps(Cps cps) {
            this(
                    cps.rules(),
                    LamSymForms.instance(cps.target()),
                    ExpSymForms.instance(cps.target()),
                    HigherSymForms.instance(cps.target()));
        }

        // snippet passes-cps-rule
        @Override
        public Kind<Cps, Long> atZero(Kind<Cps, Function<Long, Long>> f) {
            return rules.computation(k ->
                    rules.evaluate(f, g -> s.app(s.app(asFunction(g), ofBase(INT, n.lit(0))), k)));
        }
        // end snippet

        @Override
        public <A> Kind<Cps, A> twice(Kind<Cps, Function<A, A>> f, Kind<Cps, A> x) {
            return rules.computation(k -> rules.name(
                    f,
                    g -> rules.evaluate(
                            x, v -> s.app(s.app(asFunction(g), v), s.lam(w -> s.app(s.app(asFunction(g), w), k))))));
        }

        @Override
        public Kind<Cps, Function<Long, Long>> adder(Kind<Cps, Long> amount) {
            return rules.computation(k -> rules.name(
                    amount,
                    a -> s.app(
                            k,
                            ofFunction(s.lam(x ->
                                    s.lam(c -> s.app(c, ofBase(INT, n.add(asBase(INT, x), asBase(INT, a))))))))));
        }

        @Override
        public <A> Kind<Cps, A> withTen(Function<Kind<Cps, Long>, Kind<Cps, A>> body) {
            return body.apply(rules.variable(ofBase(INT, n.lit(10))));
        }

        @Override
        public <A> Kind<Cps, List<A>> single(Kind<Cps, A> element) {
            return rules.computation(k -> rules.evaluate(element, x -> s.app(k, ofList(own.single(x)))));
        }

        @Override
        public <A> Kind<Cps, A> first(Kind<Cps, List<A>> list) {
            return rules.computation(k -> rules.evaluate(list, xs -> s.app(k, own.first(asList(xs)))));
        }
    }

    final class Meaning {
        private Meaning() {}

        static long atZero(Function<Long, Long> f) {
            return f.apply(0L);
        }

        static <A> A twice(Function<A, A> f, A x) {
            return f.apply(f.apply(x));
        }

        static Function<Long, Long> adder(long n) {
            return x -> x + n;
        }

        static <A> A withTen(Function<Long, A> body) {
            return body.apply(10L);
        }

        static <A> List<A> single(A element) {
            return List.of(element);
        }

        static <A> A first(List<A> list) {
            return list.getFirst();
        }
    }
}
