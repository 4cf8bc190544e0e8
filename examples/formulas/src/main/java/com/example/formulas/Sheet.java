package com.example.formulas;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The input of a formula: the cells that are not empty. */
public record Sheet(Map<Address, Value> cells) {
    public Sheet {
        // In order, since a sum of doubles depends on the order of its terms.
        Map<Address, Value> byRows =
                new TreeMap<>(Comparator.comparingInt(Address::row).thenComparingInt(Address::column));
        cells.forEach((address, value) -> {
            if (byRows.put(address, value) != null) {
                throw new IllegalArgumentException("the cell " + address + " is given twice");
            }
        });
        cells = Collections.unmodifiableMap(byRows);
    }

    /** A sheet from plain values: {@code Sheet.of(Map.of("A1", 12, "B1", "apples"))}. */
    public static Sheet of(Map<String, ?> cells) {
        return new Sheet(cells.entrySet().stream()
                .collect(Collectors.toMap(cell -> new Address(cell.getKey()), cell -> new Value(cell.getValue()))));
    }

    Value at(Address address) {
        return cells.getOrDefault(address, Value.EMPTY);
    }

    Range between(Address from, Address to) {
        return new Range(cells.entrySet().stream()
                .filter(cell -> cell.getKey().isWithin(from, to))
                .map(Map.Entry::getValue)
                .toList());
    }
}
