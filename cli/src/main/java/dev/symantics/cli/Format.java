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
    BYTECODE,
    SOURCE,
    READS;

    String write(Rule rule, Workspace workspace) {
        Term<?, ?> term = rule.term();
        return switch (this) {
            case TEXT -> View.show(term);
            case JSON -> Json.write(term);
            case TREE -> Tree.write(term);
            case DOT -> Dot.write(term).stripTrailing();
            case CODE -> StackCode.listing(term).stripTrailing();
            case BYTECODE -> Jvm.listing(term).stripTrailing();
            case SOURCE -> workspace.source(rule);
            case READS -> String.join("\n", workspace.reads(rule));
        };
    }

    /** Whether {@link #writeOnOneLine} can give this format. */
    boolean fitsOneLine() {
        return this != DOT && this != CODE && this != BYTECODE;
    }

    String writeOnOneLine(Rule rule, Workspace workspace) {
        return switch (this) {
            case SOURCE -> workspace.sourceOnOneLine(rule);
            case READS -> String.join(", ", workspace.reads(rule));
            default -> write(rule, workspace);
        };
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
