package dev.symantics;

/**
 * An interpreter that wants to know where each form was written. A term that was read, or that a pass made, sends each
 * form to {@code at(origin)}. A term written in Java has no origins, and sends its forms to the interpreter itself.
 *
 * {@snippet :
 * record Unsupported(Origin origin) implements Locating<Unsupported> {
 *     public Interpreter<Unsupported> at(Origin other) {
 *         return new Unsupported(other);
 *     }
 *
 *     public <A> Kind<Unsupported, A> node(Form form, List<Argument<Unsupported>> arguments) {
 *         throw origin.locate(Problem.of(ProblemKind.UNSUPPORTED, "no SQL for " + form)).exception();
 *     }
 * }
 * }
 *
 * @param <R> the witness of this interpreter
 */
public interface Locating<R> extends Interpreter<R> {
    /** The interpreter for the one form that has this origin. Its operands have their own. */
    Interpreter<R> at(Origin origin);

    /** For a pass or an adapter: another interpreter at an origin, or as it is if it does not ask for origins. */
    static <R> Interpreter<R> at(Interpreter<R> interpreter, Origin origin) {
        return interpreter instanceof Locating<R> locating ? locating.at(origin) : interpreter;
    }
}
