package course.lesson6;

import course.lesson2.Lesson.Exp;
import java.util.Optional;
import java.util.function.Function;

final class Solution extends Exercise {
    private record Flatten<R>(Exp<R> out) implements Exp<Function<Optional<R>, R>> {
        @Override
        public Function<Optional<R>, R> lit(long n) {
            return summand(out.lit(n));
        }

        @Override
        public Function<Optional<R>, R> neg(Function<Optional<R>, R> a) {
            return summand(out.neg(a.apply(Optional.empty())));
        }

        @Override
        public Function<Optional<R>, R> add(Function<Optional<R>, R> a, Function<Optional<R>, R> b) {
            return rest -> a.apply(Optional.of(b.apply(rest)));
        }

        private Function<Optional<R>, R> summand(R term) {
            return rest -> rest.map(right -> out.add(term, right)).orElse(term);
        }
    }

    @Override
    <R> Exp<Function<Optional<R>, R>> flatten(Exp<R> out) {
        return new Flatten<>(out);
    }
}
