package dev.symantics.machines;

import dev.symantics.base.ExpSymForms;
import dev.symantics.boolfix.BoolSymForms;
import dev.symantics.boolfix.LogicSymForms;
import dev.symantics.form.Form;

/** The operations that are built into the engines. */
enum Operator implements Operation {
    NEG(ExpSymForms.NEG),
    ADD(ExpSymForms.ADD),
    LEQ(BoolSymForms.LEQ),
    LT(LogicSymForms.LT),
    GEQ(LogicSymForms.GEQ),
    GT(LogicSymForms.GT),
    EQ(LogicSymForms.EQ),
    NEQ(LogicSymForms.NEQ),
    NOT(LogicSymForms.NOT);

    @SuppressWarnings("ImmutableEnumChecker") // a form is immutable
    final Form form;

    Operator(Form form) {
        this.form = form;
    }

    /** The right operand is on top, so it is popped first. */
    @Override
    public void on(ValueStack stack) {
        Object right = stack.pop();
        stack.push(
                switch (this) {
                    case NEG -> -(long) right;
                    case ADD -> (long) stack.pop() + (long) right;
                    case LEQ -> (long) stack.pop() <= (long) right;
                    case LT -> (long) stack.pop() < (long) right;
                    case GEQ -> (long) stack.pop() >= (long) right;
                    case GT -> (long) stack.pop() > (long) right;
                    case EQ -> (long) stack.pop() == (long) right;
                    case NEQ -> (long) stack.pop() != (long) right;
                    case NOT -> !(boolean) right;
                });
    }
}
