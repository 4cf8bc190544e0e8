package dev.symantics.metad;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import java.util.function.Supplier;

/** Holds a type to what its place needs, and words the refusal if it is something else. */
final class Expectations {
    private final Globals globals;
    private final Budget budget;

    Expectations(Globals globals, Budget budget) {
        this.globals = globals;
        this.budget = budget;
    }

    void requireEqual(Normal expected, Normal found, int at, Context context) {
        budget.reach(at);
        // Any c of type Code T could be written <~c>, so T may be compared with what is known one level up.
        Context known = isCode(expected, context) && isCode(found, context) ? context.shifted(1) : context;
        if (!known.solution().equal(expected, found)) {
            TypePrinter printer = printer(context);
            throw mismatch(printer.brief(expected), printer.brief(found), at);
        }
    }

    private static boolean isCode(Normal type, Context context) {
        return context.solution().resolve(type) instanceof Normal.Applied applied
                && applied.head().equals(Head.Rigid.CODE);
    }

    /** The type that an expression was found to have, which must start with the named rigid head. */
    Normal.Applied found(Normal type, String head, String description, int at, Context context) {
        return applied(type, head, context, () -> mismatch(description, show(type, context), at));
    }

    /** The type that is expected of an expression whose form always gives the named rigid head. */
    Normal.Applied expected(Normal type, String head, String description, int at, Context context) {
        return applied(type, head, context, () -> mismatch(show(type, context), description, at));
    }

    Normal.Bound found(Normal type, Binder binder, String description, int at, Context context) {
        return bound(type, binder, context, () -> mismatch(description, show(type, context), at));
    }

    Normal.Bound expected(Normal type, Binder binder, String description, int at, Context context) {
        return bound(type, binder, context, () -> mismatch(show(type, context), description, at));
    }

    private static Normal.Applied applied(
            Normal type, String head, Context context, Supplier<SymanticsException> refusal) {
        if (context.solution().resolve(type) instanceof Normal.Applied applied
                && applied.head() instanceof Head.Rigid rigid
                && rigid.name().equals(head)) {
            return applied;
        }
        throw refusal.get();
    }

    private static Normal.Bound bound(
            Normal type, Binder binder, Context context, Supplier<SymanticsException> refusal) {
        if (context.solution().resolve(type) instanceof Normal.Bound bound && bound.binder() == binder) {
            return bound;
        }
        throw refusal.get();
    }

    /** One printer for all the types of a message, so that two variables of one name are told apart. */
    TypePrinter printer(Context context) {
        return new TypePrinter(globals, context.solution());
    }

    String show(Normal type, Context context) {
        return printer(context).brief(type);
    }

    SymanticsException mismatch(String expected, String found, int at) {
        return budget.refuse(
                Problem.of(ProblemKind.TYPE, "expected " + expected + ", found " + found)
                        .withTypes(expected, found),
                at);
    }

    SymanticsException refuse(String message, int at) {
        return budget.refuse(ProblemKind.TYPE, message, at);
    }
}
