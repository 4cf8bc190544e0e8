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
 * One operation of the code that partial evaluation leaves for run time.
 *
 * <p>Copying an expression to each place that uses it would repeat its work, and could reorder failures. So each
 * operation is recorded once, in the order of evaluation, as a step of a {@link Block}, and others refer to it. For
 * example, {@code let a = ask(1) in let b = a * a in b + 2} is recorded as
 *
 * <pre>
 * r1 = ask(1)
 * r2 = r1 * r1
 * r3 = r2 + 2
 * </pre>
 *
 * <p>When the block is complete, the uses of each step are counted. {@code r2} is used once, by the next step, so it is
 * written in place. {@code r1} is used twice, so it gets a {@code let}. The result is {@code let x = ask(1) in x * x +
 * 2}.
 */
final class Residual {
    /** What stands for one parameter of a form. */
    sealed interface Part permits Literal, Strict, Listed, Block {}

    record Literal(Object value) implements Part {}

    record Strict(Residual term) implements Part {}

    record Listed(List<Residual> terms) implements Part {}

    /**
     * A sequence of steps with a result. The whole term is a block, and so is code that may run any number of times:
     * the body of a binder, or an argument that is evaluated on demand.
     */
    static final class Block implements Part {
        private final List<Optional<Type<?>>> stated;
        private final List<Residual> variables = new ArrayList<>(0);
        private final List<Residual> steps = new ArrayList<>(0);
        private @Nullable Residual result;

        /** A block that binds one variable for each element, which is the type that the term states for it, if any. */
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
         * Drops the steps that nothing needs, and then those that can be written in place, which leaves the ones that
         * need a {@code let}. Both walks go backwards, so all uses of a step are counted by the time it is reached.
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
            inline(last);
            while (!steps.isEmpty()) {
                named.add(steps.removeLast());
                inlineOperands(named.getLast());
            }
            steps.addAll(named.reversed());
        }

        /**
         * Takes a step out of the list, to be written in place. That is safe if it has one use and comes directly
         * before that use, since then the steps still run in the same order.
         */
        private void inline(Residual operand) {
            if (operand.uses == 1 && !steps.isEmpty() && steps.getLast().equals(operand)) {
                inlineOperands(steps.removeLast());
            }
        }

        private void inlineOperands(Residual step) {
            for (Residual operand : step.operands().reversed()) {
                inline(operand);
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

    /**
     * An operation whose form is {@linkplain #define given} later.
     *
     * @param effectful whether it may fail, loop or have an effect, and so must run even if its value is unused
     */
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
