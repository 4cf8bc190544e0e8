package course.lesson8;

import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Term;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

final class Solution extends Exercise {
    private static final class Forms implements Interpreter<Used<?>> {
        @Override
        public <A> Kind<Used<?>, A> node(Form form, List<Argument<Used<?>>> arguments) {
            Set<String> used = new TreeSet<>(Set.of(form.name()));
            for (Argument<Used<?>> argument : arguments) {
                termsOf(argument).forEach(term -> used.addAll(names(term)));
            }
            return new Used<>(used);
        }

        private static List<Kind<Used<?>, ?>> termsOf(Argument<Used<?>> argument) {
            return switch (argument) {
                case Argument.Literal<Used<?>> ignored -> List.of();
                case Argument.Single<Used<?>> single -> List.of(single.term());
                case Argument.Many<Used<?>> many -> many.terms();
                case Argument.Binder<Used<?>> binder ->
                    List.of(binder.body()
                            .apply(Collections.nCopies(binder.variables().size(), new Used<>(Set.of()))));
            };
        }
    }

    @Override
    Set<String> formsOf(Term<?, ?> term) {
        return term.interpret(new Forms(), Exercise::names);
    }
}
