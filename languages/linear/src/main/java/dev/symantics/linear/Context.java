package dev.symantics.linear;

/**
 * The states of the variables in scope, as a type. Inside {@code \!x -> \!y -> ...}, after {@code y} is used, it is
 * {@code With<Used, With<Free<A>, Empty>>}. These types have no values: only javac reads them, and it infers them all.
 */
public final class Context {
    private Context() {}

    /** No variable. */
    public enum Empty {}

    /** The nearest variable, in state {@code V}, and then the variables {@code H}. */
    public interface With<V, H> {}

    /** The state of a variable of type {@code A} that may be used once. */
    public interface Free<A> {}

    /** The state of a variable that is used up. */
    public enum Used {}

    /** The state of an ordinary variable of type {@code A}, which use does not change. */
    public interface Ordinary<A> {}
}
