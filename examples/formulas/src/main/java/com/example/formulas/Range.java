package com.example.formulas;

import java.util.List;
import java.util.stream.Collectors;

/** The values in a rectangle of cells, row by row, without the empty cells. */
public record Range(List<Value> values) {
    public Range {
        values = List.copyOf(values);
    }

    @Override
    public String toString() {
        return values.stream().map(Value::toString).collect(Collectors.joining(", ", "{", "}"));
    }
}
