package com.example.shop.first;

/** The code of an article, such as {@code TEA-01}. */
public record Sku(String code) {
    public Sku {
        if (!code.matches("[A-Z]+-[0-9]+")) {
            throw new IllegalArgumentException("not the code of an article: " + code);
        }
    }

    @Override
    public String toString() {
        return code;
    }
}
