package dev.symantics.boolfix;

import dev.symantics.Language;
import dev.symantics.base.Symantics;
import example.forms.OwnSym;

@Language
interface Own<R> extends Symantics<R>, BoolSym<R>, LogicSym<R>, FixSym<R>, OwnSym<R> {}
