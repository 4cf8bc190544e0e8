package dev.symantics.internal.term;

import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Locating;
import dev.symantics.form.Argument;
import dev.symantics.internal.Scope;
import dev.symantics.internal.tree.Locator;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import java.util.ArrayList;
import java.util.List;

/** Turns a tree back into calls on an interpreter: the paper's {@code finalize}, for any language. */
final class Replay<R> {
    private final Interpreter<R> interpreter;
    private final Locator locator;

    Replay(Interpreter<R> interpreter, Locator locator) {
        this.interpreter = interpreter;
        this.locator = locator;
    }

    Kind<R, ?> of(Node node, Scope<Kind<R, ?>> scope) {
        return switch (node) {
            case Node.Variable variable -> scope.get(variable.level());
            case Node.Call call -> {
                List<Argument<R>> arguments = new ArrayList<>(call.operands().size());
                for (Operand operand : call.operands()) {
                    arguments.add(
                            switch (operand) {
                                case Node child -> new Argument.Single<>(of(child, scope));
                                case Operand.Literal literal -> new Argument.Literal<>(literal.value());
                                case Operand.Many many -> of(many, scope);
                                case Operand.Binder binder -> of(binder, scope);
                            });
                }
                yield call.form().call(interpreterFor(call), arguments);
            }
        };
    }

    private Interpreter<R> interpreterFor(Node.Call call) {
        return interpreter instanceof Locating<R> locating ? locating.at(Written.of(call, locator)) : interpreter;
    }

    private Argument<R> of(Operand.Many many, Scope<Kind<R, ?>> scope) {
        List<Kind<R, ?>> terms = new ArrayList<>(many.nodes().size());
        for (Node child : many.nodes()) {
            terms.add(of(child, scope));
        }
        return new Argument.Many<>(terms);
    }

    private Argument<R> of(Operand.Binder binder, Scope<Kind<R, ?>> scope) {
        return new Argument.Binder<>(binder.variables(), variables -> {
            Scope<Kind<R, ?>> inner = scope;
            for (Kind<R, ?> variable : variables) {
                inner = inner.with(variable);
            }
            return of(binder.body(), inner);
        });
    }
}
