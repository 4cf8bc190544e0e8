package dev.symantics.serialize.internal.print;

import dev.symantics.Depth;
import dev.symantics.Limits;
import dev.symantics.Term;
import dev.symantics.form.Form;
import dev.symantics.form.Notation;
import dev.symantics.form.Parameter;
import dev.symantics.form.Writing;
import dev.symantics.internal.term.ClosedTerm;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Operand;
import dev.symantics.notation.Token;
import dev.symantics.serialize.internal.elaborate.Input;
import dev.symantics.serialize.internal.elaborate.Setting;
import dev.symantics.serialize.internal.grammar.Functions;
import dev.symantics.serialize.internal.grammar.Vocabulary;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Lists the inputs and fields that a term reads.
 *
 * <p>The walk gives, for each node, the paths that its value may stand for. A field makes them longer, and a conversion
 * or a {@code let} hands them on. Any other form may look at all of its operand, so there they are listed. That alone
 * misses nothing. To be more exact, paths also follow a form's type variables: in {@code order.lines.exists(l,
 * l.quantity > 1)} the list is a {@code List<A>} and {@code l} an {@code A}, so {@code l} stands for {@code
 * order.lines[]}, and its field is listed too.
 */
public final class Reads {
    /** A longer path is listed by its start, and a value that stands for more paths is followed no further. */
    private static final int LONGEST_PATH = 64;

    private static final int MOST_PATHS = 16;
    private static final String ELEMENT = "[]";

    /**
     * A part of an input, or a collection that the term has made of such parts.
     *
     * @param text empty for the record whose fields are the inputs
     * @param layers how many collections of the term's own are around it
     */
    private record Path(String text, int length, int layers, String input) {
        Path then(String step) {
            if (layers > 0) {
                return new Path(text, length, layers - 1, input);
            }
            String joint = text.isEmpty() || step.equals(ELEMENT) ? "" : ".";
            return length >= LONGEST_PATH ? this : new Path(text + joint + step, length + 1, 0, input);
        }

        Path collected() {
            return new Path(text, length, layers + 1, input);
        }
    }

    private final Functions functions;
    private final Spellings spellings;
    private final List<List<Path>> variables = new ArrayList<>();
    private final BitSet used = new BitSet();
    private final Set<String> listed = new TreeSet<>();

    private Reads(Setting setting) {
        Vocabulary vocabulary = setting.vocabulary();
        this.functions = vocabulary.grammar().functions();
        this.spellings =
                new Spellings(vocabulary.grammar(), vocabulary.language().dialect());
        for (Input input : setting.inputs()) {
            variables.add(List.of(new Path(input.isNamed() ? spelled(input.name()) : "", 0, 0, input.name())));
        }
    }

    /** The paths, sorted. */
    public static List<String> of(Term<?, ?> term, Setting setting) {
        return Depth.run(ClosedTerm.of(term).shape().depth(), () -> {
            Body body = Body.of(term, setting);
            Reads reads = new Reads(body.setting());
            reads.list(reads.paths(body.node()));
            return List.copyOf(reads.listed);
        });
    }

    private List<Path> paths(Node node) {
        Limits.checkInterrupt();
        if (!(node instanceof Node.Call call)) {
            int level = ((Node.Variable) node).level();
            used.set(level);
            return variables.get(level);
        }
        Writing writing = call.form().writing();
        Operand.Binder let = Bindings.ofLet(call, functions);
        if (writing.isConversion()) {
            return paths((Node) call.operands().getFirst());
        } else if (let != null) {
            return bound((Node) call.operands().getLast(), let);
        } else if (Bindings.isBinding(call.form())) {
            return bound((Node) call.operands().getFirst(), (Operand.Binder)
                    call.operands().getLast());
        }
        return writing.fieldNames().isEmpty() ? other(call) : field(call);
    }

    /** A value that is not used may still be computed, so its fields count. */
    private List<Path> bound(Node value, Operand.Binder binder) {
        List<Path> paths = paths(value);
        int level = variables.size();
        used.clear(level);
        List<Path> result = under(binder, List.of(paths));
        if (!used.get(level)) {
            list(paths.stream().filter(path -> path.length > 0).toList());
        }
        return result;
    }

    private List<Path> field(Node.Call call) {
        String name = call.form().writing().fieldNames().getFirst();
        List<Path> owner = List.of();
        for (Operand operand : call.operands()) {
            if (operand instanceof Node node) {
                owner = paths(node);
            } else if (name.isEmpty() && operand instanceof Operand.Literal(String given)) {
                name = given;
            }
        }
        return each(owner, spelled(name));
    }

    private List<Path> other(Node.Call call) {
        List<Parameter> parameters = call.form().parameters();
        Map<Type<?>, Set<Path>> flowing = new HashMap<>();
        List<Path> dynamic = List.of();
        for (int i = 0; i < parameters.size(); i++) {
            if (parameters.get(i) instanceof Parameter.Single single) {
                List<Path> paths = paths((Node) call.operands().get(i));
                take(paths, single.type(), flowing);
                dynamic = i == 0
                                && single.type().arguments().isEmpty()
                                && !single.type().isVariable()
                        ? paths
                        : dynamic;
            } else if (parameters.get(i) instanceof Parameter.Many many) {
                ((Operand.Many) call.operands().get(i))
                        .nodes()
                        .forEach(node -> take(paths(node), many.element(), flowing));
            }
        }
        if (!dynamic.isEmpty() && takesApart(call.form())) {
            flowing.put(((Parameter.Single) parameters.getFirst()).type(), new LinkedHashSet<>(each(dynamic, ELEMENT)));
        }
        for (int i = 0; i < parameters.size(); i++) {
            if (parameters.get(i) instanceof Parameter.Binder binder) {
                List<List<Path>> values = binder.variables().stream()
                        .map(type -> given(type, flowing))
                        .toList();
                take(under((Operand.Binder) call.operands().get(i), values), binder.body(), flowing);
            }
        }
        return given(call.form().result(), flowing);
    }

    /**
     * A dynamic value has no type argument to follow. A form takes one apart if it indexes it, or binds a variable of
     * the same type.
     */
    private static boolean takesApart(Form form) {
        Type<?> whole = ((Parameter.Single) form.parameters().getFirst()).type();
        return form.parameters().stream()
                        .anyMatch(parameter -> parameter instanceof Parameter.Binder binder
                                && binder.variables().contains(whole))
                || form.writing().templates().stream()
                        .anyMatch(template -> template.pieces().size() > 1
                                && template.pieces().get(1) instanceof Notation.Words(String words)
                                && words.startsWith("["));
    }

    /** Lists the paths of an operand, and notes what the type variable in its parameter's type stands for. */
    private void take(List<Path> paths, Type<?> parameter, Map<Type<?>, Set<Path>> flowing) {
        list(paths);
        List<Path> inner = paths;
        Type<?> type = parameter;
        for (; holdsElements(type); type = type.arguments().getLast()) {
            inner = type.javaClass() == Optional.class ? inner : each(inner, ELEMENT);
        }
        if (type.isVariable()) {
            Set<Path> known = flowing.computeIfAbsent(type, key -> new LinkedHashSet<>());
            inner.stream().limit(MOST_PATHS - known.size()).forEach(known::add);
        }
    }

    /** What a variable or a result of some type stands for. */
    private static List<Path> given(Type<?> type, Map<Type<?>, Set<Path>> flowing) {
        if (!holdsElements(type)) {
            return List.copyOf(flowing.getOrDefault(type, Set.of()));
        }
        List<Path> elements = given(type.arguments().getLast(), flowing);
        return type.javaClass() == Optional.class
                ? elements
                : elements.stream().map(Path::collected).toList();
    }

    private static boolean holdsElements(Type<?> type) {
        return !type.arguments().isEmpty() && !type.isFunction();
    }

    private List<Path> under(Operand.Binder binder, List<List<Path>> values) {
        variables.addAll(values);
        List<Path> result = paths(binder.body());
        variables.subList(variables.size() - values.size(), variables.size()).clear();
        return result;
    }

    /** An element as a whole is not listed, since its collection has been. */
    private void list(List<Path> paths) {
        for (Path path : paths) {
            if (!path.text.endsWith(ELEMENT)) {
                listed.add(path.text.isEmpty() ? path.input : path.text);
            }
        }
    }

    private static List<Path> each(List<Path> paths, String step) {
        return paths.stream().map(path -> path.then(step)).toList();
    }

    /** A name that the language cannot spell is quoted, so that a path stays one line. */
    private String spelled(String name) {
        return Objects.requireNonNullElseGet(
                spellings.member(name), () -> Token.escaped('"').write(name));
    }
}
