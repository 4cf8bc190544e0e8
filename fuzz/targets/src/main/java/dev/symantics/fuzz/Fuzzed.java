package dev.symantics.fuzz;

import dev.symantics.Language;
import dev.symantics.pcf.Pcf;
import example.notes.NotesSym;

/**
 * The standard language, with every kind of parameter and notation that a user can add.
 *
 * @param <R> the witness of an interpreter
 */
@Language
public interface Fuzzed<R> extends Pcf<R>, NotesSym<R> {}
