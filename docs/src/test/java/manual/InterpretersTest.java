package manual;

import static manual.CalcLang.CALC;
import static manual.InterpretersTest_RootsLang.ROOTS;
import static manual.InterpretersTest_SumsLang.SUMS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Language;
import dev.symantics.Syntax;
import dev.symantics.Term;
import dev.symantics.base.ExpSym;
import dev.symantics.duplicate.Duplicate;
import dev.symantics.eval.Eval;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.serialize.Text;
import dev.symantics.type.Type;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class InterpretersTest {
    // snippet words
    @Language
    interface Sums<R> extends ExpSym<R>, DivSym<R> {}

    static final class Words implements Sums<Words> {
        record Phrase<A>(String text) implements Kind<Words, A> {}

        static <A> String text(Kind<Words, A> kind) {
            return ((Phrase<A>) kind).text();
        }

        @Override
        public Kind<Words, Long> lit(long n) {
            return new Phrase<>(Long.toString(n));
        }

        @Override
        public Kind<Words, Long> neg(Kind<Words, Long> a) {
            return new Phrase<>("minus " + text(a));
        }

        @Override
        public Kind<Words, Long> add(Kind<Words, Long> a, Kind<Words, Long> b) {
            return new Phrase<>("the sum of " + text(a) + " and " + text(b));
        }

        @Override
        public Kind<Words, Long> div(Kind<Words, Long> a, Kind<Words, Long> b) {
            return new Phrase<>(text(a) + " over " + text(b));
        }
    }
    // end snippet

    @Test
    void anInterpreterOfOneLanguage() {
        // snippet words-use
        Term<Sums<?>, Long> term = Text.read("1 + 84 / -2", SUMS, Type.INT).get();
        String words = SUMS.interpret(term, new Words(), Words::text); // the sum of 1 and 84 over minus 2
        // end snippet
        assertThat(words).isEqualTo("the sum of 1 and 84 over minus 2");

        // snippet duplicate
        Eval eval = new Eval();
        String both = term.interpret(
                new Duplicate<>(SUMS.interpreter(new Words()), eval),
                pair -> Words.text(Duplicate.first(pair)) + " is " + eval.value(Duplicate.second(pair)));
        // end snippet
        assertThat(both).isEqualTo(words + " is -41");
    }

    // snippet cost
    static final class Cost implements Interpreter<Cost>, DivSym<Cost> {
        record Cycles<A>(long count) implements Kind<Cost, A> {}

        static <A> long of(Kind<Cost, A> kind) {
            return ((Cycles<A>) kind).count();
        }

        @Override
        public Kind<Cost, Long> div(Kind<Cost, Long> a, Kind<Cost, Long> b) {
            return new Cycles<>(20 + of(a) + of(b));
        }

        @Override
        public <A> Kind<Cost, A> node(Form form, List<Argument<Cost>> arguments) {
            long count = 1;
            for (Argument<Cost> argument : arguments) {
                count += switch (argument) {
                    case Argument.Literal<Cost> literal -> 0;
                    case Argument.Single<Cost> single -> of(single.term());
                    case Argument.Many<Cost> many ->
                        many.terms().stream().mapToLong(Cost::of).sum();
                    case Argument.Binder<Cost> binder ->
                        of(binder.body()
                                .apply(Collections.nCopies(binder.variables().size(), new Cycles<>(0))));
                };
            }
            return new Cycles<>(count);
        }
    }
    // end snippet

    @Test
    void anInterpreterOfEveryLanguage() {
        // snippet cost-use
        long cycles = Text.read("\\x -> x * x / 2", CALC).get().interpret(new Cost(), Cost::of); // 23
        // end snippet
        assertThat(cycles).isEqualTo(23);
    }

    // snippet instance
    @Syntax(instances = SqrtCost.class)
    interface SqrtSym<R> {
        Kind<R, Long> sqrt(Kind<R, Long> a);

        final class Meaning {
            static long sqrt(long a) {
                return (long) Math.sqrt((double) a);
            }
        }
    }

    record SqrtCost(Cost interpreter) implements SqrtSym<Cost> {
        @Override
        public Kind<Cost, Long> sqrt(Kind<Cost, Long> a) {
            return new Cost.Cycles<>(40 + Cost.of(a));
        }
    }
    // end snippet

    @Language
    interface Roots<R> extends Calc<R>, SqrtSym<R> {}

    @Test
    void anInstanceThatComesWithItsForm() {
        long cycles = ROOTS.term(s -> s.sqrt(s.lit(9))).interpret(new Cost(), Cost::of);
        assertThat(cycles).isEqualTo(41);
    }
}
