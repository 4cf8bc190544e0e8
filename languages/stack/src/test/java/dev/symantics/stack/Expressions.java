package dev.symantics.stack;

import dev.symantics.Language;
import dev.symantics.base.Symantics;
import dev.symantics.boolfix.BoolSym;
import dev.symantics.boolfix.FixSym;
import dev.symantics.boolfix.LogicSym;
import dev.symantics.mul.MulSym;

/** Every form that the code generator knows, and {@code fix}, which it does not. */
@Language
public interface Expressions<R> extends Symantics<R>, MulSym<R>, BoolSym<R>, LogicSym<R>, FixSym<R> {}
