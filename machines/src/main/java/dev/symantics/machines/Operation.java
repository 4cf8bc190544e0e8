package dev.symantics.machines;

import dev.symantics.form.Form;
import java.util.List;

/** Replaces its operands, on top of the stack, with its result. It prints as an instruction. */
sealed interface Operation permits Operator, Operation.Meaning, Operation.Gather {
    void on(ValueStack stack);

    /** Calls the meaning of a form that the engines have never met. */
    record Meaning(Form form) implements Operation {
        @Override
        public void on(ValueStack stack) {
            stack.push(form.meaning().apply(stack.pop(form.parameters().size())));
        }

        @Override
        public String toString() {
            return "FORM " + form.name();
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
