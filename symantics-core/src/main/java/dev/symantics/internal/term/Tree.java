package dev.symantics.internal.term;

import dev.symantics.internal.tree.Locator;
import dev.symantics.internal.tree.Node;

/** The tree of a term, with what turns the places of its nodes into lines and columns. */
record Tree(Node root, Locator locator) {}
