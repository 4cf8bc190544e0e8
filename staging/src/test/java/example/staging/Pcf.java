package example.staging;

import dev.symantics.Language;
import dev.symantics.base.Symantics;
import dev.symantics.boolfix.BoolSym;
import dev.symantics.boolfix.FixSym;
import dev.symantics.boolfix.LogicSym;
import dev.symantics.mul.MulSym;

/** Has the forms of the standard language, whose own module depends on this one. */
@Language
public interface Pcf<R> extends Symantics<R>, MulSym<R>, BoolSym<R>, LogicSym<R>, FixSym<R> {}
