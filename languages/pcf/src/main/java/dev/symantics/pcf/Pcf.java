package dev.symantics.pcf;

import dev.symantics.Language;
import dev.symantics.base.Symantics;
import dev.symantics.boolfix.BoolSym;
import dev.symantics.boolfix.FixSym;
import dev.symantics.boolfix.LogicSym;
import dev.symantics.mul.MulSym;

/**
 * The standard language: integers, booleans, functions and recursion. Its terms come from {@link PcfLang#PCF}, and your
 * own language can extend it.
 *
 * {@snippet :
 * Term<Pcf<?>, Function<Long, Long>> square = PCF.term(s -> s.lam(x -> s.mul(x, x)));
 * }
 *
 * @param <R> the witness of an interpreter
 */
@Language
public interface Pcf<R> extends Symantics<R>, MulSym<R>, BoolSym<R>, LogicSym<R>, FixSym<R> {}
