package com.example.shop.model;

/** The shelf that an article stands on. */
public enum Category {
    TEA,
    COFFEE,
    CROCKERY
}
