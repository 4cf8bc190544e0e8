package dev.symantics.cli;

import dev.symantics.Term;
import dev.symantics.machines.StackCode;
import dev.symantics.serialize.Dot;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.Tree;
import dev.symantics.staging.Jvm;
import dev.symantics.view.View;

/** The ways to print a term. */
enum Format {
    TEXT,
    JSON,
    TREE,
    DOT,
    CODE,
    BYTECODE;

    String write(Term<?, ?> term) {
        return switch (this) {
            case TEXT -> View.show(term);
            case JSON -> Json.write(term);
            case TREE -> Tree.write(term);
            case DOT -> Dot.write(term).stripTrailing();
            case CODE -> StackCode.listing(term).stripTrailing();
            case BYTECODE -> Jvm.listing(term).stripTrailing();
        };
    }

    boolean isOneLine() {
        return this == TEXT || this == JSON || this == TREE;
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
