/** Calculated stack evaluators, a compiler to linear code, and an abstract machine. */
@org.jspecify.annotations.NullMarked
module dev.symantics.machines {
    requires transitive dev.symantics.boolfix;
    requires transitive dev.symantics.core;

    exports dev.symantics.machines;
    exports dev.symantics.machines.paper;
}
