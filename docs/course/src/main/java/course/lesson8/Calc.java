package course.lesson8;

import dev.symantics.Language;
import dev.symantics.pcf.Pcf;

// snippet course-calc
@Language
interface Calc<R> extends Pcf<R>, DivSym<R> {}
// end snippet
