package app;

import dev.symantics.Language;
import dev.symantics.pcf.Pcf;
import library.EverySym;
import library.TwiceSym;

@Language(types = EverySym.Sku.class)
interface Every<R> extends Pcf<R>, EverySym<R>, TwiceSym<R> {}
