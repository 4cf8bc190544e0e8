package dev.symantics.transforms;

import dev.symantics.Kind;
import dev.symantics.form.Argument;
import dev.symantics.form.Form;
import dev.symantics.transforms.Partial.Unknown;
import dev.symantics.transforms.Partial.Value;
import dev.symantics.transforms.Residual.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Collects the code that partial evaluation leaves for run time. Code is added to the current {@link Block}; evaluating
 * a branch or the body of a function starts a new one.
 */
final class BlockBuilder {
    /** A finished block, and what is known of its result. */
    record Finished(Block block, Value<?> value) {}

    private final Budget budget;
    private Block current = new Block(List.of());

    BlockBuilder(Budget budget) {
        this.budget = budget;
    }

    Residual add(Residual step) {
        return current.add(step);
    }

    Residual add(Form form, List<Residual.Part> parts, boolean effectful) {
        budget.spendOnCode();
        return add(new Residual(effectful).define(form, parts));
    }

    /** Evaluates a term into a block of its own. */
    Finished inNewBlock(Kind<PartialEval, ?> term) {
        return fill(new Block(List.of()), term);
    }

    /** Evaluates a binder's body into a block of its own, knowing nothing of its variables. */
    Block binderBody(Argument.Binder<PartialEval> binder, boolean onDemand) {
        Block block = new Block(binder.variables());
        List<Kind<PartialEval, ?>> variables = new ArrayList<>();
        for (Residual variable : block.variables()) {
            Partial<?> use = () -> new Unknown<>(add(Residual.demand(variable)));
            variables.add(onDemand ? use : new Unknown<>(variable));
        }
        return fill(block, binder.body().apply(variables)).block();
    }

    /** Attempts work within the budget. If it is given up, it leaves no code. */
    <T> Optional<T> attempt(Supplier<T> work) {
        Block block = current;
        int size = block.size();
        Optional<T> result = budget.attempt(work);
        if (result.isEmpty()) {
            current = block;
            block.truncate(size);
        }
        return result;
    }

    private Finished fill(Block block, Kind<PartialEval, ?> term) {
        return budget.undecided(() -> {
            Block outer = current;
            current = block;
            Value<?> value = Partial.evaluate(term);
            block.endWith(value.code());
            current = outer;
            return new Finished(block, value);
        });
    }
}
