package com.example.weekend;

import com.example.shop.language.Pricing;
import dev.symantics.Language;

/** The shop's language with one more form. Every rule of {@link Pricing} is a rule of this one. */
@Language
public interface Weekend<R> extends Pricing<R>, WeekdaySym<R> {}
