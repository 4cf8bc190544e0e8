package course.lesson7;

import course.lesson7.Lesson.Kind;
import course.lesson7.Lesson.Lam;
import java.util.function.Function;

final class Solution extends Exercise {
    private static final class View implements Lam<Text<?>> {
        @Override
        public Text<Long> lit(long n) {
            return depth -> Long.toString(n);
        }

        @Override
        public Text<Long> add(Kind<Text<?>, Long> a, Kind<Text<?>, Long> b) {
            return depth -> "(" + text(a, depth) + " + " + text(b, depth) + ")";
        }

        @Override
        public <A, B> Text<Function<A, B>> lam(Function<Kind<Text<?>, A>, Kind<Text<?>, B>> body) {
            return depth -> {
                Text<A> variable = anywhere -> "x" + depth;
                return "(\\x" + depth + " -> " + text(body.apply(variable), depth + 1) + ")";
            };
        }

        @Override
        public <A, B> Text<B> app(Kind<Text<?>, Function<A, B>> function, Kind<Text<?>, A> argument) {
            return depth -> "(" + text(function, depth) + " " + text(argument, depth) + ")";
        }
    }

    @Override
    Lam<Text<?>> view() {
        return new View();
    }
}
