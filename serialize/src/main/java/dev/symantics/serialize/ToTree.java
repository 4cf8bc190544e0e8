package dev.symantics.serialize;

import dev.symantics.Depth;
import dev.symantics.Interpreter;
import dev.symantics.Kind;
import dev.symantics.Lang;
import dev.symantics.base.LamSymForms;
import dev.symantics.base.Symantics;
import dev.symantics.form.Argument;
import dev.symantics.form.Derivation;
import dev.symantics.form.Form;
import dev.symantics.form.Parameter;
import dev.symantics.form.Stated;
import dev.symantics.serialize.internal.grammar.Vocabulary;
import dev.symantics.serialize.internal.read.StatedTypes;
import dev.symantics.serialize.internal.read.Variables;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The paper's serializer: the interpreter whose result is a {@link Tree}. {@link Tree#of} runs it alone; make one to
 * hand it to another interpreter.
 *
 * {@snippet :
 * term.interpret(new Duplicate<>(new View(), new ToTree()),
 *         both -> View.text(Duplicate.first(both)) + " is stored as " + ToTree.tree(Duplicate.second(both)));
 * }
 */
public final class ToTree implements Interpreter<ToTree>, Symantics<ToTree> {
    /** The labels of the two nodes that are not forms, which no form can have as its name. */
    static final String LIST = "[]";

    static final String TYPED = ":";

    /** The {@code repr}: a tree, given how many variables are in scope. */
    @FunctionalInterface
    private interface Open<A> extends Kind<ToTree, A> {
        Tree at(int level);
    }

    private final Function<Type<?>, String> typeText;

    /** The serializer as an interpreter, to hand to another. */
    public ToTree() {
        this.typeText = StatedTypes::text;
    }

    /** A serializer that refuses a type which a reader of the language could not name. */
    ToTree(Lang<?> language) {
        this.typeText = type -> StatedTypes.text(type, language);
    }

    /** The tree of a closed term that this interpreter has been run over. */
    public static Tree tree(Kind<ToTree, ?> term) {
        return Depth.attempt(() -> narrow(term).at(0));
    }

    @Override
    public Kind<ToTree, Long> lit(long n) {
        return open(level -> tree("Lit", new Tree.Leaf(Long.toString(n))));
    }

    @Override
    public Kind<ToTree, Long> neg(Kind<ToTree, Long> a) {
        return open(level -> tree("Neg", narrow(a).at(level)));
    }

    @Override
    public Kind<ToTree, Long> add(Kind<ToTree, Long> a, Kind<ToTree, Long> b) {
        return open(level -> tree("Add", narrow(a).at(level), narrow(b).at(level)));
    }

    /** A function that states a type goes to the uniform rule, which is told the type. */
    @Override
    public <A, B> Kind<ToTree, Function<A, B>> lam(Function<Kind<ToTree, A>, Kind<ToTree, B>> body) {
        if (body instanceof Stated<?, ?, ?>) {
            return Derivation.node(this, LamSymForms.LAM, body);
        }
        return open(level -> {
            Tree x = new Tree.Leaf(Variables.nameAt(level));
            return tree("Lam", x, narrow(body.apply(variable(x))).at(level + 1));
        });
    }

    @Override
    public <A, B> Kind<ToTree, B> app(Kind<ToTree, Function<A, B>> function, Kind<ToTree, A> argument) {
        return open(level ->
                tree("App", narrow(function).at(level), narrow(argument).at(level)));
    }

    /** Any other form is a node with its name, over its arguments. A binder gives its variables, then its body. */
    @Override
    public <A> Kind<ToTree, A> node(Form form, List<Argument<ToTree>> arguments) {
        return open(level -> {
            List<Tree> children = new ArrayList<>();
            for (int i = 0; i < arguments.size(); i++) {
                switch (arguments.get(i)) {
                    case Argument.Literal<ToTree>(Object value) -> children.add(leaf(form, i, value));
                    case Argument.Single<ToTree>(Kind<ToTree, ?> term) ->
                        children.add(narrow(term).at(level));
                    case Argument.Many<ToTree>(List<Kind<ToTree, ?>> terms) -> children.add(list(terms, level));
                    case Argument.Binder<ToTree> binder -> bind(binder, level, children);
                }
            }
            return new Tree.Node(Vocabulary.label(form), children);
        });
    }

    private static Tree leaf(Form form, int index, Object value) {
        return new Tree.Leaf(
                ((Parameter.Literal) form.parameters().get(index)).codec().write(value));
    }

    private static Tree list(List<Kind<ToTree, ?>> terms, int level) {
        List<Tree> trees = new ArrayList<>(terms.size());
        for (Kind<ToTree, ?> term : terms) {
            trees.add(narrow(term).at(level));
        }
        return new Tree.Node(LIST, trees);
    }

    private void bind(Argument.Binder<ToTree> binder, int level, List<Tree> children) {
        List<Kind<ToTree, ?>> variables = new ArrayList<>();
        for (Optional<Type<?>> type : binder.variables()) {
            Tree name = new Tree.Leaf(Variables.nameAt(level + variables.size()));
            children.add(type.isEmpty() ? name : tree(TYPED, name, new Tree.Leaf(typeText.apply(type.get()))));
            variables.add(variable(name));
        }
        children.add(narrow(binder.body().apply(variables)).at(level + variables.size()));
    }

    private static <A> Kind<ToTree, A> variable(Tree name) {
        return open(level -> tree("Var", name));
    }

    private static Tree tree(String label, Tree... children) {
        return new Tree.Node(label, List.of(children));
    }

    private static <A> Kind<ToTree, A> open(Open<A> tree) {
        return tree;
    }

    private static <A> Open<A> narrow(Kind<ToTree, A> kind) {
        return (Open<A>) kind;
    }
}
