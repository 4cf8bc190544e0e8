package dev.symantics.serialize.internal.elaborate;

import dev.symantics.form.Form;
import dev.symantics.form.Notation;
import dev.symantics.form.Parameter;
import dev.symantics.serialize.internal.grammar.Rule;
import dev.symantics.serialize.internal.grammar.Step;
import dev.symantics.serialize.internal.surface.Part;
import dev.symantics.serialize.internal.surface.Surface;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A rule, laid against the parts of a text that it reads.
 *
 * @param steps the rule's step for each part. The terms and the separators of a list all have the list's
 * @param inputs the reader's input for each parameter that takes one
 */
record Candidate(Rule rule, List<Step> steps, Map<Integer, Draft.Binding> inputs) {
    /** A rule against some parts, if its inputs are to be had. */
    static @Nullable Candidate of(Rule rule, List<Part> parts, Inputs inputs) {
        Map<Integer, Draft.Binding> filled = inputs.forForm(rule.form());
        return filled == null ? null : new Candidate(rule, stepsFor(rule, parts), filled);
    }

    private static List<Step> stepsFor(Rule rule, List<Part> parts) {
        boolean lists = false;
        for (Step step : rule.steps()) {
            lists |= step instanceof Step.Items;
        }
        if (!lists) {
            return rule.steps();
        }
        List<Step> steps = new ArrayList<>(parts.size());
        for (Step step : rule.steps()) {
            if (step instanceof Step.Items items) {
                while (steps.size() < parts.size()
                        && !(parts.get(steps.size()) instanceof Part.Word word
                                && !word.text().equalsIgnoreCase(items.separator()))) {
                    steps.add(step);
                }
            } else {
                steps.add(step);
            }
        }
        return steps;
    }

    /** The literal that a part is, if it is one. Where a term could stand too, a minus sign was read as an operator. */
    static Surface.@Nullable Literal literalIn(Part part) {
        if (part instanceof Surface.Use use
                && use.parts().size() == 2
                && use.rules().getFirst().hasWordAt(0, "-")
                && use.parts().getLast() instanceof Surface.Literal number
                && !number.negative()) {
            return new Surface.Literal(number.lexeme(), true, use.start(), use.end());
        }
        return part instanceof Surface.Literal literal ? literal : null;
    }

    Form form() {
        return rule.form();
    }

    Type<?> result() {
        return rule.signature().result();
    }

    Parameter parameter(int index) {
        return rule.signature().parameters().get(index);
    }

    /** The type that this rule gives a part which is a term or a variable; null for any other part. */
    @Nullable
    Type<?> typeAt(Site site, int part) {
        return switch (steps.get(part)) {
            case Step.Term term ->
                parameter(term.parameter()) instanceof Parameter.Binder binder
                        ? binder.body()
                        : ((Parameter.Single) parameter(term.parameter())).type();
            case Step.Items items
            when site.parts.get(part) instanceof Surface -> ((Parameter.Many) parameter(items.parameter())).element();
            case Step.Variable variable -> typeOf(variable.of().getFirst());
            default -> null;
        };
    }

    /** The type that this rule gives a part which is a term; null for any other part. */
    @Nullable
    Type<?> operandAt(Site site, int part) {
        return site.slots[part] == null ? null : typeAt(site, part);
    }

    Type<?> typeOf(Notation.Variable variable) {
        return ((Parameter.Binder) parameter(variable.parameter())).variables().get(variable.index());
    }

    boolean isBody(int part) {
        return steps.get(part) instanceof Step.Term term && !term.scope().isEmpty();
    }

    /** Makes the types of a site's variables and inputs those of this rule, and says whether they can be. */
    boolean bind(Site site, List<Cell> variables, Types types) {
        boolean fits = true;
        for (int i = 0; i < steps.size(); i++) {
            if (steps.get(i) instanceof Step.Variable step) {
                for (Notation.Variable variable : step.of()) {
                    fits &= types.unify(site.variable(i).type, Types.instance(typeOf(variable), variables));
                }
            }
        }
        for (Map.Entry<Integer, Draft.Binding> input : inputs.entrySet()) {
            Type<?> type = ((Parameter.Single) parameter(input.getKey())).type();
            fits &= types.unify(input.getValue().type, Types.instance(type, variables));
        }
        return fits;
    }
}
