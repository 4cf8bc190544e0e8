package dev.symantics.eval;

import dev.symantics.Origin;
import dev.symantics.form.Form;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a term, as {@link Why} speaks of it. Two parts are equal only if they are the same one. */
sealed interface Part {
    /** A variable. All its uses are one part. */
    final class Name implements Part {
        final String text;

        Name(String text) {
            this.text = text;
        }
    }

    /** A form with its operands. */
    final class Call implements Part {
        final Form form;
        final Origin origin;

        /** One for each parameter of the form. */
        final List<Operand> operands = new ArrayList<>();

        Call(Form form, Origin origin) {
            this.form = form;
            this.origin = origin;
        }
    }

    /**
     * What stands for one parameter: a literal, or some terms.
     *
     * @param variables those of a binder
     */
    record Operand(@Nullable Object literal, List<Name> variables, List<Part> terms) {}
}
