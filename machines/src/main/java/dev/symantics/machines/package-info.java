/**
 * Two engines for any language, which keep their control on the heap: {@link dev.symantics.machines.StackCode} compiles
 * a term to linear code, and {@link dev.symantics.machines.Machine} takes it apart step by step.
 */
@NullMarked
package dev.symantics.machines;

import org.jspecify.annotations.NullMarked;
