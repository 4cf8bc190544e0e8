package dev.symantics.stack;

/** The empty stack. */
public enum Bot {
    BOT;

    @Override
    public String toString() {
        return "Bot";
    }
}
