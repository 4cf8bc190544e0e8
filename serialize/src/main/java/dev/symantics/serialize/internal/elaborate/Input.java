package dev.symantics.serialize.internal.elaborate;

import dev.symantics.type.Type;

/**
 * One input of a reader, which is a variable of the function that it reads.
 *
 * @param isNamed whether text may use it by its name. Otherwise only forms reach it, as they do a record through its fields
 */
public record Input(String name, Type<?> type, boolean isNamed) {}
