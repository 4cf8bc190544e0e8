/**
 * Staging, after Pasalic, Taha and Sheard: {@link dev.symantics.staging.Stage} interprets a term into a
 * {@link dev.symantics.staging.Code} value, in which neither tags nor interpretation remain, and
 * {@link dev.symantics.staging.Jvm} runs that as bytecode.
 *
 * <p>Code becomes classes in five steps, a class for each: {@code Lowering} finds the functions and the types,
 * {@code Splitting} keeps methods small, {@code Captures} finds what each method needs, {@code Layout} shares the
 * methods out among classes, and {@code BodyWriter} and {@code ClosureWriter} write them.
 */
@NullMarked
package dev.symantics.staging;

import org.jspecify.annotations.NullMarked;
