/** A stack language whose stack shape is in the Java type. */
@org.jspecify.annotations.NullMarked
module dev.symantics.stack {
    requires transitive dev.symantics.core;
    requires dev.symantics.boolfix;
    requires dev.symantics.mul;

    exports dev.symantics.stack;
}
