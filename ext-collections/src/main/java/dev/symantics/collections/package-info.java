/**
 * Java's lists, maps and optionals in a language, with CEL's names and meanings. {@code CollectionSym} joins it all.
 */
@NullMarked
package dev.symantics.collections;

import org.jspecify.annotations.NullMarked;
