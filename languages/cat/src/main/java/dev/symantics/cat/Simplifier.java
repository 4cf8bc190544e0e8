package dev.symantics.cat;

import dev.symantics.Depth;
import dev.symantics.Limits;
import dev.symantics.internal.Steps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/**
 * Rewrites by the congruence rules of the paper's figure 3, which let the rules of figure 2 apply anywhere in a term.
 *
 * <p>A term is rewritten from left to right, and then each quotation that is left. So in
 * {@code [0 pred succ] [2 3 +] compose}, {@code compose} finds its two operands and gives {@code [0 pred succ 2 3 +]},
 * whose body then gives {@code 0 5}. In {@code 1 + 2 3 +} the first {@code +} lacks an operand and stays.
 *
 * <p>The rule for {@code while} puts another {@code while} in a quotation, where it would be rewritten again without
 * end, and so would a recursive definition. So a loop or a use of a definition is replaced only if it runs to its end
 * on the values before it. A user's word may have effects, and is never run.
 */
final class Simplifier {
    /** Code that no run would reach is rewritten too, so even a program that ends may be rewritten without end. */
    private static final long DEFAULT_STEPS = 1_000_000;

    private final Map<String, Code> definitions;
    private final Limits limits;
    private final Steps steps;
    private final Bound sizeBound;

    /** The forms in the whole program, as far as it has been rewritten. */
    private long forms;

    private Simplifier(Map<String, Code> definitions, Limits limits, long forms) {
        this.definitions = definitions;
        this.limits = limits;
        this.steps = new Steps(limits.limitsSteps() ? limits : limits.withMaxSteps(Math.max(DEFAULT_STEPS, forms)));
        this.sizeBound = Bound.runningForms(limits);
        this.forms = forms;
    }

    /** Simplifies a well-typed program. */
    static Code simplify(Code program, Map<String, Code> definitions, Limits limits) {
        Code result = Depth.run(() -> new Simplifier(definitions, limits, program.forms()).simplify(program, 0));
        if (result.forms() > limits.maxForms()) {
            throw limits.tooManyForms().exception();
        }
        return result;
    }

    private Code simplify(Code term, int nesting) {
        if (nesting > limits.maxNesting()) {
            throw limits.tooNested().exception();
        }
        List<Code> simplified = new ArrayList<>();
        for (Code part : rewriteOutsideBrackets(term)) {
            simplified.add(
                    switch (part) {
                        case Value.Quotation quotation -> new Value.Quotation(simplify(quotation.code(), nesting + 1));
                        case Code.Definition definition ->
                            definition.withBody(simplify(definition.body(), nesting + 1));
                        default -> part;
                    });
        }
        return Code.sequence(simplified);
    }

    /** The terms that are left, with any definitions moved to the front, where they part no word from its operands. */
    private List<Code> rewriteOutsideBrackets(Code term) {
        List<Code> defining = new ArrayList<>();
        List<Code> done = new ArrayList<>();
        Deque<Code> pending = new ArrayDeque<>(List.of(term));
        while (!pending.isEmpty()) {
            Limits.checkInterrupt();
            switch (pending.pop()) {
                case Code.Sequence sequence -> sequence.parts().reversed().forEach(pending::push);
                case Code.Definition definition -> defining.add(definition);
                case Value value -> done.add(value);
                case Code use -> {
                    if (!rewrite(use, done, pending)) {
                        done.add(use);
                    }
                }
            }
        }
        defining.addAll(done);
        return defining;
    }

    /**
     * Tries a word or a definition on the values at the end of {@code done}. If it applies, takes away the values that
     * it used, and puts its result in front of {@code pending}.
     */
    private boolean rewrite(Code use, List<Code> done, Deque<Code> pending) {
        boolean mustFinish = use instanceof Code.Call || use.equals(Primitives.WHILE);
        Evaluator trial = new Evaluator(definitions, limits, steps, null);
        trial.schedule(use);
        int kept = done.size();
        long replaced = use.forms();
        do {
            if (trial.next() instanceof Word word) {
                while (trial.height() < word.operands() && kept > 0 && done.get(kept - 1) instanceof Value operand) {
                    trial.putUnder(operand);
                    replaced += operand.forms();
                    kept--;
                }
                if (!word.isPrimitive() || trial.height() < word.operands()) {
                    // The work that is thrown away counts, or a long definition could be tried at each use for free.
                    steps.take(mustFinish ? trial.state().size() : 0);
                    return false;
                }
            }
            trial.advance();
        } while (mustFinish && !trial.isFinished());
        done.subList(kept, done.size()).clear();
        Code result = Code.sequence(trial.state());
        pending.push(result);
        forms += result.forms() - replaced;
        sizeBound.require(forms);
        return true;
    }
}
