package example.div;

import dev.symantics.Language;
import dev.symantics.pcf.Pcf;

@Language
public interface Calc<R> extends Pcf<R>, DivSym<R> {}
