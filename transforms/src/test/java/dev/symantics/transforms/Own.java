package dev.symantics.transforms;

import dev.symantics.Language;
import dev.symantics.base.Symantics;
import example.forms.OwnSym;

@Language
interface Own<R> extends Symantics<R>, OwnSym<R> {}
