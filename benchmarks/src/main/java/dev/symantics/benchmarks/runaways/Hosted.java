package dev.symantics.benchmarks.runaways;

import dev.symantics.Language;
import dev.symantics.pcf.Pcf;

/**
 * The standard language, with a host's forms.
 *
 * @param <R> the witness of an interpreter
 */
@Language
public interface Hosted<R> extends Pcf<R>, HostSym<R> {}
