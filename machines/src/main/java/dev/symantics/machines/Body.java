package dev.symantics.machines;

/** Where an engine can start: an address in linear code, or an expression of the abstract machine. */
sealed interface Body permits Label, Expr {}
