package dev.symantics.pcf.passes;

import dev.symantics.Language;
import dev.symantics.pcf.Pcf;
import example.forms.OwnSym;

@Language
public interface Own<R> extends Pcf<R>, OwnSym<R>, UnlessSym<R> {}
