package dev.symantics.metad;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a program declares. Kinds, types and values each have names of their own. Only checking changes it. */
final class Globals {
    /** The constructors of each kind. */
    final Map<String, List<Head.Rigid>> kinds = new HashMap<>(Map.of("Type", List.of()));

    final Map<String, Head> types =
            new HashMap<>(Map.of("Int", Head.Rigid.INT, "Unit", Head.Rigid.UNIT, "Code", Head.Rigid.CODE));

    final Set<String> families = new HashSet<>();
    final Map<String, Expr.Fun> functions = new HashMap<>();
    final Map<String, Expr.Constructor> constructors = new HashMap<>();

    boolean hasType(String name) {
        return types.containsKey(name) || name.equals(Head.Rigid.R) || name.equals(Head.Rigid.EQ);
    }

    boolean hasValue(String name) {
        return functions.containsKey(name) || constructors.containsKey(name);
    }
}
