package dev.symantics.transforms;

import dev.symantics.Any;
import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Locating;
import dev.symantics.Origin;
import dev.symantics.base.LamSymForms;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A piece of the code that partial evaluation leaves. It is computed once, at its place in a {@link Block}, and
 * referred to any number of times; so no work is copied or reordered. Only at the end is it known which pieces need a
 * {@code let}.
 */
final class Residual {
    /** What stands for one parameter of a form. */
    sealed interface Part permits Literal, Strict, Listed, Block {}

    record Literal(Object value) implements Part {}

    record Strict(Residual term) implements Part {}

    record Listed(List<Residual> terms) implements Part {}

    /** Code that runs apart from what is around it: the whole term, the body of a binder, an argument on demand. */
    static final class Block implements Part {
        private final List<Optional<Type<?>>> stated;
        private final List<Residual> variables = new ArrayList<>(0);
        private final List<Residual> steps = new ArrayList<>(0);
        private @Nullable Residual result;

        /** A block under so many variables, each with the type that the term states for it, if any. */
        Block(List<Optional<Type<?>>> stated) {
            this.stated = stated;
            stated.forEach(type -> variables.add(new Residual(false)));
        }

        List<Residual> variables() {
            return variables;
        }

        Residual add(Residual step) {
            steps.add(step);
            return step;
        }

        int size() {
            return steps.size();
        }

        void truncate(int size) {
            steps.subList(size, steps.size()).clear();
        }

        void endWith(Residual result) {
            this.result = result;
        }

        boolean hasEffects() {
            return steps.stream().anyMatch(step -> step.effectful);
        }

        /** The block as a closed term. */
        <A> Kind<Any, A> finish(Interpreter<Any> target) {
            prune();
            return typed(emit(0, target));
        }

        /**
         * Drops the steps that nothing needs, and then those that can be written where they are used. Both go
         * backwards, so a step's uses are all counted by the time it is reached.
         */
        private void prune() {
            Residual last = Objects.requireNonNull(result);
            last.uses++;
            for (Residual step : steps.reversed()) {
                if (step.isNeeded()) {
                    step.countUses();
                }
            }
            steps.removeIf(step -> !step.isNeeded());
            List<Residual> named = new ArrayList<>();
            absorb(last);
            while (!steps.isEmpty()) {
                named.add(steps.removeLast());
                absorbOperands(named.getLast());
            }
            steps.addAll(named.reversed());
        }

        /** A step can be written at its only use if it runs just before, as then the order of all steps is kept. */
        private void absorb(Residual operand) {
            if (operand.uses == 1 && !steps.isEmpty() && steps.getLast().equals(operand)) {
                absorbOperands(steps.removeLast());
            }
        }

        private void absorbOperands(Residual step) {
            for (Residual operand : step.operands().reversed()) {
                absorb(operand);
            }
        }

        private Kind<Any, ?> emit(int from, Interpreter<Any> target) {
            if (from == steps.size()) {
                return Objects.requireNonNull(result).emit(target);
            }
            Residual step = steps.get(from);
            Argument<Any> value = new Argument.Single<>(step.emit(target));
            Argument<Any> body = new Argument.Binder<>(List.of(Optional.empty()), x -> {
                step.name = x.getFirst();
                return emit(from + 1, target);
            });
            return LamSymForms.APP.call(
                    target, List.of(new Argument.Single<>(LamSymForms.LAM.call(target, List.of(body))), value));
        }

        private Argument<Any> asArgument(Interpreter<Any> target) {
            if (variables.isEmpty()) {
                return new Argument.Single<>(emit(0, target));
            }
            return new Argument.Binder<>(stated, names -> {
                for (int i = 0; i < names.size(); i++) {
                    variables.get(i).name = names.get(i);
                }
                return emit(0, target);
            });
        }
    }

    private final boolean effectful;
    private @Nullable Form form;
    private List<Part> parts = List.of();
    private Origin origin = Origin.NOWHERE;
    private int uses;
    private @Nullable Kind<Any, ?> name;

    /** A piece that is {@linkplain #define defined} later. It is effectful if it may also fail or loop. */
    Residual(boolean effectful) {
        this.effectful = effectful;
    }

    /** A literal. It belongs to no block, and is written out at each use. */
    static Residual literal(Form form, Object value) {
        return new Residual(false).define(form, List.of(new Literal(value)));
    }

    /** One use of a variable that is evaluated at each use. */
    static Residual demand(Residual variable) {
        Residual use = new Residual(true);
        use.parts = List.of(new Strict(variable));
        return use;
    }

    Residual define(Form form, List<Part> parts) {
        this.form = form;
        this.parts = parts;
        return this;
    }

    Residual from(Origin origin) {
        this.origin = origin;
        return this;
    }

    boolean isDefined() {
        return form != null;
    }

    private boolean isNeeded() {
        return effectful || uses > 0;
    }

    private List<Residual> operands() {
        List<Residual> operands = new ArrayList<>(parts.size());
        for (Part part : parts) {
            if (part instanceof Strict strict) {
                operands.add(strict.term);
            } else if (part instanceof Listed listed) {
                operands.addAll(listed.terms);
            }
        }
        return operands;
    }

    private void countUses() {
        operands().forEach(operand -> operand.uses++);
        for (Part part : parts) {
            if (part instanceof Block block) {
                block.prune();
            }
        }
    }

    private Kind<Any, ?> emit(Interpreter<Any> target) {
        if (name != null) {
            return name;
        }
        if (form == null) {
            return operands().getFirst().emit(target);
        }
        List<Argument<Any>> arguments = new ArrayList<>(parts.size());
        for (Part part : parts) {
            arguments.add(
                    switch (part) {
                        case Literal literal -> new Argument.Literal<>(literal.value);
                        case Strict strict -> new Argument.Single<>(strict.term.emit(target));
                        case Listed listed -> emitEach(listed.terms, target);
                        case Block block -> block.asArgument(target);
                    });
        }
        return form.call(Locating.at(target, origin), arguments);
    }

    private static Argument<Any> emitEach(List<Residual> terms, Interpreter<Any> target) {
        List<Kind<Any, ?>> emitted = new ArrayList<>(terms.size());
        for (Residual term : terms) {
            emitted.add(term.emit(target));
        }
        return new Argument.Many<>(emitted);
    }

    @SuppressWarnings("unchecked") // residual code forgets its types; the whole result is checked when it is made
    private static <A> Kind<Any, A> typed(Kind<Any, ?> code) {
        return (Kind<Any, A>) code;
    }
}
