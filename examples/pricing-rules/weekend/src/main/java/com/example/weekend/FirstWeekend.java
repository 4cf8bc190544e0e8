package com.example.weekend;

import com.example.shop.first.FirstPricing;
import dev.symantics.Language;

/** The first language with the same form, so that the weekend rules stored in it still open. */
@Language
public interface FirstWeekend<R> extends FirstPricing<R>, WeekdaySym<R> {}
