package com.example.shop.explain;

import java.util.List;

/**
 * What a rule gave, and why.
 *
 * @param reasons sentences, each of them true of the order
 */
public record Explanation(Object value, List<String> reasons) {
    public Explanation {
        reasons = reasons.stream().distinct().toList();
    }
}
