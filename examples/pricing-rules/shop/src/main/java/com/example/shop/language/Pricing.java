package com.example.shop.language;

import dev.symantics.Language;
import dev.symantics.cel.Cel;
import dev.symantics.decimal.DecimalSym;
import dev.symantics.time.DateSym;
import dev.symantics.type.Type;
import java.math.BigDecimal;

/** The language of rules: CEL with exact decimals and dates, over the shop's own types. */
@Language
public interface Pricing<R> extends Cel<R>, DecimalSym<R>, DateSym<R>, FactsFields<R> {
    /** What a rule gives that says whether an order qualifies. */
    Type<Boolean> CONDITION = Type.BOOL;

    /** What a rule gives that says how many euros to take off. */
    Type<BigDecimal> DISCOUNT = Type.of(BigDecimal.class);
}
