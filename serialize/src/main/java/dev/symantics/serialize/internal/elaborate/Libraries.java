package dev.symantics.serialize.internal.elaborate;

import dev.symantics.Depth;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.serialize.internal.elaborate.Draft.Binding;
import dev.symantics.serialize.internal.read.Problems;
import dev.symantics.serialize.internal.surface.Definition;
import dev.symantics.serialize.internal.surface.LibraryParser;
import dev.symantics.serialize.internal.surface.Names;
import dev.symantics.serialize.internal.surface.Surface;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads files of definitions, and checks each definition by itself.
 *
 * <p>A definition such as {@code twice(x) = x + x} leaves its overloads open, so only what is wrong at every type is reported
 * here. Where one definition uses another whose type is open, that one is copied as it would be into a rule. In the
 * copy, and for any other, the type stands in for the definition. So definitions that build on each other do not make
 * the check blow up.
 */
public final class Libraries {
    private final Setting setting;
    private final @Nullable Findings findings;
    private final Problems problems;

    /** For each definition that has been checked, the types of its parameters and then of its body; none if it is broken. */
    private final Map<String, List<Type<?>>> checked = new HashMap<>();

    /** The definitions that are being checked, each of which uses the next. */
    private final Set<String> open = new LinkedHashSet<>();

    /** The sound checks of an earlier version of the files, and those of this one. */
    private final Map<String, Checks.Sound> earlier;

    private final Map<String, Checks.Sound> sound = new HashMap<>();

    /** What the innermost open definition has used so far. One that is not sound is null. */
    private List<Checks.@Nullable Use> uses = new ArrayList<>();

    private Libraries(
            Setting setting, Map<String, Checks.Sound> earlier, @Nullable Findings findings, Problems problems) {
        this.earlier = earlier;
        this.setting = setting;
        this.findings = findings;
        this.problems = problems;
    }

    /** A setting with the definitions of some files, which may use each other in any order. */
    public static Problems.Outcome<Setting> read(List<Source> files, Setting base, Checks checks) {
        return Problems.of(problems -> check(files, base, checks, null, problems));
    }

    static Setting check(
            List<Source> files, Setting base, Checks checks, @Nullable Findings findings, Problems problems) {
        Setting setting = base.withLibrary(parse(files, base, problems));
        Set<String> names = setting.library().keySet();
        Libraries libraries = new Libraries(
                setting, checks.usableWith(names, base.vocabulary().grammar().lexer()), findings, problems);
        setting.library().values().forEach(definition -> libraries.check(definition, 0));
        checks.keep(names, libraries.sound);
        return setting;
    }

    /** The names that text in some libraries may use. */
    public static Names namesIn(List<Source> files, Setting base) {
        Set<String> defined = files.stream()
                .filter(file -> file.text().length() <= base.limits().maxInput())
                .flatMap(file -> LibraryParser.namesIn(file, base.vocabulary()).stream())
                .collect(Collectors.toSet());
        return new Names() {
            @Override
            public boolean isDefinition(String name) {
                return defined.contains(name) || base.isDefinition(name);
            }

            @Override
            public boolean isInput(String name) {
                return base.isInput(name);
            }

            @Override
            public boolean allowsAnyName() {
                return base.allowsAnyName();
            }
        };
    }

    private static Map<String, Definition> parse(List<Source> files, Setting base, Problems problems) {
        Names names = namesIn(files, base);
        Map<String, Definition> definitions = new LinkedHashMap<>();
        for (Source file : files) {
            for (Definition definition : LibraryParser.parse(file, base.vocabulary(), base.limits(), names, problems)
                    .definitions()) {
                String name = definition.name().text();
                Definition earlier = definitions.putIfAbsent(name, definition);
                if (earlier != null) {
                    Problem first = at(earlier, Problem.of(ProblemKind.SYNTAX, "is its first definition"));
                    problems.report(at(
                            definition,
                            Problem.of(ProblemKind.SYNTAX, Problem.quote(name) + " is defined twice: " + first)));
                } else if (base.isInput(name)) {
                    problems.report(at(
                            definition,
                            Problem.of(
                                    ProblemKind.SYNTAX,
                                    Problem.quote(name)
                                            + " is the name of an input: call the definition something else")));
                } else if (!definition.parameters().isEmpty()
                        && !base.vocabulary().grammar().functions().canBind()) {
                    problems.report(at(
                            definition,
                            base.vocabulary().lacks("functions, which a definition with parameters needs")));
                }
            }
        }
        return definitions;
    }

    private static Problem at(Definition definition, Problem problem) {
        Surface.Name name = definition.name();
        return definition
                .source()
                .place(problem, name.start(), name.start(), name.end())
                .inSource(definition.source().name());
    }

    private List<Type<?>> check(Definition definition, int depth) {
        String name = definition.name().text();
        if (!checked.containsKey(name)) {
            open.add(name);
            String text = Checks.textOf(definition);
            Checks.Sound before = earlier.get(name);
            if (before != null && before.text().equals(text) && before.depth() == depth && stillHold(before.uses())) {
                checked.put(name, before.types());
                sound.put(name, before);
            } else {
                List<Checks.@Nullable Use> outer = uses;
                uses = new ArrayList<>();
                int reported = problems.reported();
                List<Type<?>> types = elaborate(definition, depth);
                checked.put(name, types);
                if (problems.reported() == reported && problems.wantsWarnings() && !uses.contains(null)) {
                    sound.put(
                            name,
                            new Checks.Sound(
                                    text,
                                    depth,
                                    uses.stream().filter(Objects::nonNull).toList(),
                                    types));
                }
                uses = outer;
            }
            open.remove(name);
        }
        return Objects.requireNonNull(checked.get(name));
    }

    /** Checks the definitions that an earlier check used, as it would have, and says whether each came to the same. */
    @SuppressWarnings("ReferenceEquality") // a check is its identity
    private boolean stillHold(List<Checks.Use> earlierUses) {
        for (Checks.Use use : earlierUses) {
            Definition used = setting.library().get(use.name());
            if (used == null || open.contains(use.name())) {
                return false;
            }
            Depth.reached(use.depth());
            check(used, use.depth());
            if (sound.get(use.name()) != use.check()) {
                return false;
            }
        }
        return true;
    }

    private List<Type<?>> elaborate(Definition definition, int depth) {
        String name = definition.name().text();
        Elaborator elaborator =
                new Elaborator(setting, new Places.Frame(definition.source(), true, name, 0), this::use, problems);
        elaborator.findings = findings;
        elaborator.limits.startAt(depth);
        List<Binding> parameters =
                definition.parameters().stream().map(Scope::declare).toList();
        Scope scope = new Scope();
        scope.enter(parameters);
        Draft.Slot body = elaborator.infer(definition.body(), scope);
        List<Cell> cells = Stream.concat(parameters.stream().map(parameter -> parameter.type), Stream.of(body.type))
                .toList();
        if (findings != null) {
            findings.note(definition, parameters, body);
        }
        return body.type.isBroken() ? List.of() : Types.solutions(cells, false);
    }

    private Draft.Slot use(Elaborator user, Definition definition, List<Binding> parameters, Cell expected, int place) {
        Draft.Slot body = new Draft.Slot(expected, place);
        String name = definition.name().text();
        if (open.contains(name)) {
            String cycle = Stream.concat(open.stream().dropWhile(each -> !each.equals(name)), Stream.of(name))
                    .collect(Collectors.joining(" -> "));
            user.complaints.report(
                    ProblemKind.UNBOUND_VARIABLE,
                    "a definition cannot use itself, and here is a cycle: "
                            + Problem.quote(cycle, Complaints.SHOWN_LENGTH),
                    place);
            return body;
        }
        List<Type<?>> known = check(definition, user.limits.depth());
        Checks.Sound check = sound.get(name);
        uses.add(check == null ? null : new Checks.Use(name, user.limits.depth(), check));
        if (user.places.frame().use() == 0 && !known.stream().allMatch(Type::isGround)) {
            return References.Usage.COPY.body(user, definition, parameters, expected, place);
        }
        List<Cell> types = Types.instances(known);
        if (!types.isEmpty()) {
            // A conversion may yet come between an argument and what the body makes of it.
            for (int i = 0; i < parameters.size() && !user.solver.converts(); i++) {
                user.solver.equate(types.get(i), parameters.get(i).type, place);
            }
            user.solver.equate(expected, types.getLast(), place);
            body.term = Draft.Missing.BODY;
        }
        return body;
    }
}
