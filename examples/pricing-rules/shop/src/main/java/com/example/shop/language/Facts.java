package com.example.shop.language;

import com.example.shop.model.Order;
import dev.symantics.Fields;

/** All that a rule can see. From this the processor writes {@code FactsFields}, with a form for each field that it reaches. */
@Fields
public record Facts(Order order) {}
