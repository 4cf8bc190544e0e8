/** Terms as trees, JSON and text, written and read, and as drawings. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // Cat is compiled after this module
module dev.symantics.serialize {
    requires com.google.gson;
    requires transitive dev.symantics.core;

    exports dev.symantics.serialize;
    exports dev.symantics.serialize.internal to
            dev.symantics.cat;
}
