package library;

import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import java.util.Collections;
import java.util.List;

/** A user's interpreter of every language. Its switch has no default, so a new kind of argument would break it. */
public final class Cost implements Interpreter<Cost> {
    record Cycles<A>(long count) implements Kind<Cost, A> {}

    public static long of(Kind<Cost, ?> kind) {
        return ((Cycles<?>) kind).count();
    }

    @Override
    public <A> Kind<Cost, A> node(Form form, List<Argument<Cost>> arguments) {
        return new Cycles<>(1 + arguments.stream().mapToLong(Cost::of).sum());
    }

    private static long of(Argument<Cost> argument) {
        return switch (argument) {
            case Argument.Literal<Cost> literal -> 0;
            case Argument.Single<Cost> single -> of(single.term());
            case Argument.Many<Cost> many ->
                many.terms().stream().mapToLong(Cost::of).sum();
            case Argument.Binder<Cost> binder ->
                of(binder.body().apply(Collections.nCopies(binder.variables().size(), new Cycles<>(0))));
        };
    }
}
