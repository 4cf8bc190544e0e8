package example.rules;

import dev.symantics.Language;
import dev.symantics.base.Symantics;

@Language
interface Higher<R> extends Symantics<R>, HigherSym<R>, LooseSym<R> {}
