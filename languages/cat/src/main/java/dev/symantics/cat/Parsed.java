package dev.symantics.cat;

/** What a reader makes of an input: a term that is not yet checked, and where its forms stand. */
record Parsed(Code code, Places places) {}
