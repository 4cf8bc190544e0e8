package dev.symantics.pcf.machines;

import dev.symantics.Language;
import dev.symantics.pcf.Pcf;

@Language
public interface Extra<R> extends Pcf<R>, ExtraSym<R> {}
