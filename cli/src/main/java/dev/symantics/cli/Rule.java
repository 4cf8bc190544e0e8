package dev.symantics.cli;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Term;
import dev.symantics.pcf.Pcf;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** A term that has been read, which is a function of each of its inputs in turn. It may have none. */
record Rule(Term<Pcf<?>, ?> term, List<Input> inputs) {
    /** The type of what the rule gives, once it has its inputs. */
    Type<?> result() {
        Type<?> type = term.type();
        for (int i = 0; i < inputs.size(); i++) {
            type = type.arguments().getLast();
        }
        return type;
    }

    /** This rule with only the inputs that it uses. */
    Rule withoutUnusedInputs(Limits limits) {
        return withoutUnused(input -> true, limits);
    }

    /** This rule without some of the inputs that it does not use. */
    Rule withoutUnused(Predicate<Input> droppable, Limits limits) {
        if (inputs.stream().noneMatch(droppable)) {
            return this;
        }
        List<LeadingFunctions.Variable> variables = LeadingFunctions.of(term);
        Set<Integer> dropped = new HashSet<>();
        List<Input> kept = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            if (i < variables.size() && !variables.get(i).isUsed() && droppable.test(inputs.get(i))) {
                dropped.add(i);
            } else {
                kept.add(inputs.get(i));
            }
        }
        return dropped.isEmpty() ? this : new Rule(LeadingFunctions.without(term, dropped, limits), List.copyOf(kept));
    }

    /** This rule after some passes. CPS would change how it takes its inputs, so there it must use none. */
    Rule after(List<Pass> passes, Limits limits) {
        Rule before = this;
        if (passes.stream().anyMatch(Pass::changesType)) {
            before = withoutUnusedInputs(limits);
            if (!before.inputs.isEmpty()) {
                String message =
                        "CPS changes how a function is called, so it cannot go with a rule that uses its inputs";
                throw Problem.of(ProblemKind.UNSUPPORTED, message).exception();
            }
        }
        return new Rule(Pass.applyAll(passes, before.term, limits), before.inputs);
    }
}
