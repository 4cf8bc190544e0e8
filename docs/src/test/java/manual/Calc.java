package manual;

import dev.symantics.Language;
import dev.symantics.pcf.Pcf;

// snippet calc
@Language
public interface Calc<R> extends Pcf<R>, DivSym<R> {}
// end snippet
