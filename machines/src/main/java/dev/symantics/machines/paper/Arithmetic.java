package dev.symantics.machines.paper;

import dev.symantics.Language;
import dev.symantics.base.ExpSym;
import dev.symantics.boolfix.BoolSym;

/**
 * The language of section 2: integers, booleans and the conditional, with no binder.
 *
 * @param <R> the witness of an interpreter
 */
@Language
public interface Arithmetic<R> extends ExpSym<R>, BoolSym<R> {}
