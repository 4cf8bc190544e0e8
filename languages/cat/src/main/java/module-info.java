/** The Cat language, with type inference. */
@org.jspecify.annotations.NullMarked
module dev.symantics.cat {
    requires transitive dev.symantics.core;
    requires dev.symantics.serialize;

    exports dev.symantics.cat;
}
