package dev.symantics.machines;

import dev.symantics.internal.Site;
import java.util.List;

/** Replaces its operands, on top of the stack, with its result. It prints as an instruction. */
sealed interface Operation permits Operator, Operation.Meaning, Operation.Gather {
    void on(ValueStack stack);

    /** Calls the meaning of a form that the engines have never met. */
    record Meaning(Site site) implements Operation {
        @Override
        public void on(ValueStack stack) {
            stack.push(site.apply(stack.pop(site.form().parameters().size())));
        }

        @Override
        public String toString() {
            return "FORM " + site.form().name();
        }
    }

    /** Makes a list. */
    record Gather(int count) implements Operation {
        @Override
        public void on(ValueStack stack) {
            stack.push(List.of(stack.pop(count)));
        }

        @Override
        public String toString() {
            return "LIST " + count;
        }
    }
}
