/**
 * The linear lambda calculus, after section 4.3 of Kiselyov's "Typed Tagless Final Interpreters". A term's type records
 * which variables it uses up, so javac refuses a linear variable that is used twice or never. Start at
 * {@link dev.symantics.linear.Linear}.
 */
@NullMarked
package dev.symantics.linear;

import org.jspecify.annotations.NullMarked;
