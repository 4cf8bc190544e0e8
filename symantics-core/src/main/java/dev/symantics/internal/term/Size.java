package dev.symantics.internal.term;

import dev.symantics.Any;
import dev.symantics.Depth;
import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Limits;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.internal.Scope;
import dev.symantics.internal.tree.Shape;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** The interpreter that measures a term. Every form counts alike, so it is a uniform rule and nothing else. */
final class Size implements Interpreter<Any> {
    private record Measured<A>(Size owner, Shape shape) implements Kind<Any, A> {}

    private final Limits limits;
    private int seen;

    private Size(Limits limits) {
        this.limits = limits;
    }

    static Shape of(Function<Interpreter<Any>, ? extends Kind<Any, ?>> term, Limits limits) {
        Shape shape = Depth.attempt(() -> {
            Size size = new Size(limits);
            return size.narrow(term.apply(size));
        });
        if (shape.size() > limits.maxForms()) {
            throw limits.tooManyForms().exception();
        }
        return shape;
    }

    /** A guess at how deep Java code has gone to make so many forms, since that cannot be seen. */
    static int levelsOf(int forms) {
        return forms / 2;
    }

    @Override
    public <A> Kind<Any, A> node(Form form, List<Argument<Any>> arguments) {
        Depth.reached(levelsOf(++seen));
        if (seen > limits.maxForms()) {
            throw limits.tooManyForms().exception();
        }
        Shape shape = Shape.LEAF;
        for (Argument<Any> argument : arguments) {
            switch (argument) {
                case Argument.Literal<Any> ignored -> {}
                case Argument.Single<Any> single -> shape = shape.with(narrow(single.term()));
                case Argument.Many<Any> many -> {
                    for (Kind<Any, ?> term : many.terms()) {
                        shape = shape.with(narrow(term));
                    }
                }
                case Argument.Binder<Any> binder -> {
                    List<Kind<Any, ?>> variables =
                            Collections.nCopies(binder.variables().size(), new Measured<>(this, Shape.LEAF));
                    shape = shape.with(narrow(binder.body().apply(variables)));
                }
            }
        }
        return new Measured<>(this, shape);
    }

    /** Every engine measures a term first, so this refuses for all of them a piece of some other term. */
    private Shape narrow(Kind<Any, ?> kind) {
        if (kind instanceof Measured<?> measured && measured.owner.equals(this)) {
            return measured.shape;
        }
        throw Scope.escaped();
    }
}
