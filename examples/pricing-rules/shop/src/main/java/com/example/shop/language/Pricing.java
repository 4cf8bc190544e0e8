package com.example.shop.language;

import com.example.shop.model.Money;
import com.example.shop.model.Order;
import dev.symantics.Language;
import dev.symantics.base.Symantics;
import dev.symantics.boolfix.BoolSym;
import dev.symantics.boolfix.LogicSym;
import dev.symantics.type.Type;
import java.util.function.Function;

/** The language of rules. It leaves out the library's {@code fix}, so no rule can loop. */
@Language
public interface Pricing<R>
        extends Symantics<R>, BoolSym<R>, LogicSym<R>, OrderSym<R>, MoneySym<R>, PercentSym<R>, TextSym<R>, DateSym<R> {
    /** The type of a rule that says whether an order qualifies. */
    Type<Function<Order, Boolean>> CONDITION = Type.function(Type.of(Order.class), Type.BOOL);

    /** The type of a rule that says how much to take off. */
    Type<Function<Order, Money>> DISCOUNT = Type.function(Type.of(Order.class), Type.of(Money.class));
}
