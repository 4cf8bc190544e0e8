package dev.symantics.machines;

import dev.symantics.Language;
import example.forms.ExtraSym;

@Language
public interface Extra<R> extends Pcf<R>, ExtraSym<R> {}
