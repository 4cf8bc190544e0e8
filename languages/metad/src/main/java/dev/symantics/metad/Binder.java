package dev.symantics.metad;

/** The three ways in which a type binds a variable. */
enum Binder {
    LAMBDA("\\"),
    FORALL("forall "),
    EXISTS("exists ");

    final String prefix;

    Binder(String prefix) {
        this.prefix = prefix;
    }
}
