/** Type-directed partial evaluation, and normalization by evaluation. */
@org.jspecify.annotations.NullMarked
module dev.symantics.tdpe {
    requires transitive dev.symantics.boolfix;
    requires transitive dev.symantics.core;

    exports dev.symantics.tdpe;
}
