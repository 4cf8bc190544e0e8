package dev.symantics.cat;

import dev.symantics.ProblemKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The interpreter that gives a term its typing rule, from the paper's figure 6. A rule takes the type of the stack
 * before the term to the type of the stack after it.
 *
 * <p>Forms are numbered as they are interpreted, so that a problem can find its place.
 */
final class Typing implements StatedTypeSym<Typing.Rule> {
    interface Rule {
        Node after(Node stack, Inference pass);
    }

    private final Checker checker;
    private int forms;

    Typing(Checker checker) {
        this.checker = checker;
    }

    // T-CONST
    @Override
    public Rule lit(long value) {
        forms++;
        return (stack, pass) -> pass.push(stack, pass.types.integer);
    }

    // T-CONST
    @Override
    public Rule bool(boolean value) {
        forms++;
        return (stack, pass) -> pass.push(stack, pass.types.bool);
    }

    // T-QUOTE
    @Override
    public Rule quote(Rule body) {
        forms++;
        return (stack, pass) -> pass.push(stack, pass.functionType(body, Shape.STACK_VARIABLE));
    }

    // T-EMPTY and T-COMP
    @Override
    public Rule sequence(List<Rule> terms) {
        return (stack, pass) -> {
            Node current = stack;
            for (int i = 0; i < terms.size() && !pass.hasStopped(); i++) {
                current = terms.get(i).after(current, pass);
            }
            return current;
        };
    }

    @Override
    public Rule define(String name, Rule body) {
        return definition(name, null, body);
    }

    @Override
    public Rule define(String name, String type, Rule body) {
        return definition(name, type, body);
    }

    private Rule definition(String name, @Nullable String statedType, Rule body) {
        int form = forms++;
        checker.define(name, statedType, body, form);
        return (stack, pass) -> {
            if (pass.isNested() || checker.isInDefinition()) {
                throw checker.refusal(ProblemKind.SYNTAX, "a definition must stand at the top level", form);
            }
            return stack;
        };
    }

    @Override
    public Rule call(String name) {
        int form = forms++;
        return (stack, pass) -> pass.use(name, checker.typeOf(name, form), stack, form);
    }

    @Override
    public Rule word(Word word) {
        int form = forms++;
        checker.admit(word, form);
        return (stack, pass) -> pass.use(word.name(), word.scheme(), stack, form);
    }
}
