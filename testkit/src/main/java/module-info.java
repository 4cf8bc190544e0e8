/** Random well-typed terms and laws, for any language. */
@org.jspecify.annotations.NullMarked
module dev.symantics.testkit {
    requires transitive dev.symantics.pcf;
    requires transitive net.jqwik.api;

    exports dev.symantics.testkit;
}
