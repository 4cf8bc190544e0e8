package dev.symantics.cat;

/**
 * What a reader makes of an input: a term that is not yet checked.
 *
 * @param places where its forms stand. They are numbered from 0, each after the forms inside it.
 */
record Parsed(Code code, Places places) {}
