/** The benchmarks. {@link dev.symantics.benchmarks.Report} runs them under JMH and prints their tables. */
@NullMarked
package dev.symantics.benchmarks;

import org.jspecify.annotations.NullMarked;
