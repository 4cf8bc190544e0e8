/**
 * The second stage of reading text: resolves names, chooses among overloads, inserts conversions and infers types. It
 * goes on after a mistake, and makes the checked tree if there was none.
 */
@NullMarked
package dev.symantics.serialize.internal.elaborate;

import org.jspecify.annotations.NullMarked;
