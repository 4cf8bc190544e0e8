/**
 * The stages of Swierstra's <i>Towards type-directed compiler calculation</i>, to be read beside the paper. Start at
 * {@link dev.symantics.machines.paper.Calculation}.
 */
@NullMarked
package dev.symantics.machines.paper;

import org.jspecify.annotations.NullMarked;
