/** What it costs to refuse a run that would never end, and what the means of doing so cost other runs. */
@NullMarked
package dev.symantics.benchmarks.runaways;

import org.jspecify.annotations.NullMarked;
