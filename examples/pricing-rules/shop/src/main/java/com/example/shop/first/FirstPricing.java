package com.example.shop.first;

import dev.symantics.Language;
import dev.symantics.TypeName;
import dev.symantics.base.Symantics;
import dev.symantics.boolfix.BoolSym;
import dev.symantics.boolfix.LogicSym;
import java.math.BigDecimal;

/** The first language. Its rules are functions of an order, and what it called {@code Money} is now a plain decimal. */
@Language
@TypeName(value = "Money", of = BigDecimal.class)
public interface FirstPricing<R> extends Symantics<R>, BoolSym<R>, LogicSym<R>, FirstSym<R> {}
