package example.policy;

import dev.symantics.Language;
import dev.symantics.cel.Cel;
import dev.symantics.decimal.DecimalSym;
import dev.symantics.time.DateSym;

// snippet cel-policy
@Language
interface Policy<R> extends Cel<R>, DecimalSym<R>, DateSym<R>, FactsFields<R> {}
// end snippet
