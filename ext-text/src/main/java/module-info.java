/** Text by code points, regular expressions, and bytes. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("requires-automatic") // RE2/J is not a named module
module dev.symantics.text {
    requires transitive dev.symantics.core;
    requires re2j;

    exports dev.symantics.text;
}
