/** The Cat language, with type inference. */
@org.jspecify.annotations.NullMarked
module dev.symantics.cat {
    requires transitive dev.symantics.core;

    exports dev.symantics.cat;
}
