package dev.symantics.machines;

/** An instruction of the linear code. It prints as it is listed. */
sealed interface Instruction {
    /** Pushes a constant. */
    record Push(Constant constant) implements Instruction {}

    /** Pushes the value of a variable. */
    record Load(int level) implements Instruction {}

    /** Replaces operands with a result. */
    record Operate(Operation operation) implements Instruction {}

    /** Pops a truth value, and jumps if it is false. */
    record Cond(Label otherwise) implements Instruction {}

    record Jump(Label target) implements Instruction {}

    /** Pushes a closure of a body over the variables that it uses. */
    record Close(Block body) implements Instruction {}

    /** Pops an argument and a function, and calls it. A tail call returns straight to this body's caller. */
    record App(boolean tail) implements Instruction {}

    /** Pushes a thunk whose body has that same thunk as its variable. */
    record Fix(Block body) implements Instruction {}

    /** Pops a thunk, and calls it. */
    record Force(boolean tail) implements Instruction {}

    /** Pushes a thunk, for a meaning. */
    record Delay(Block body) implements Instruction {}

    /** Pushes a function of several variables, for a meaning. */
    record Bind(int variables, Block body) implements Instruction {}

    /** Ends a body, whose value is on the stack. */
    record Return() implements Instruction {}

    /** Ends the term. */
    record Halt() implements Instruction {}

    default String text() {
        return switch (this) {
            case Push(Constant constant) -> "PUSH " + constant;
            case Load(int level) -> "LOAD x" + level;
            case Operate(Operation operation) -> operation.toString();
            case Cond(Label otherwise) -> "COND " + otherwise;
            case Jump(Label target) -> "JUMP " + target;
            case Close(Block body) -> "CLOSURE " + body;
            case App(boolean tail) -> tail ? "TAIL_APP" : "APP";
            case Fix(Block body) -> "FIX " + body;
            case Force(boolean tail) -> tail ? "TAIL_FORCE" : "FORCE";
            case Delay(Block body) -> "DELAY " + body;
            case Bind(int variables, Block body) -> "BIND " + variables + " " + body;
            case Return() -> "RETURN";
            case Halt() -> "HALT";
        };
    }
}
