package dev.symantics.cel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Random well-typed rules, from the templates in {@code templates.txt}. In a template, {@code <int>} stands for a rule
 * of that type, and {@code <bool x:int>} for one in which the variable {@code x} is in scope.
 */
final class RandomRules {
    private static final Pattern HOLE = Pattern.compile("<([a-z]+)((?: [a-z]:[a-z]+)*)>");

    private final Map<String, List<String>> leaves = new TreeMap<>();
    private final Map<String, List<String>> branches = new TreeMap<>();
    private final Random random;

    RandomRules(long seed) {
        this.random = new Random(seed);
        for (String line : Resources.lines("templates.txt")) {
            String[] typeAndTemplates = line.split(": +", 2);
            for (String template : typeAndTemplates[1].split(" +; ", -1)) {
                (HOLE.matcher(template).find() ? branches : leaves)
                        .computeIfAbsent(typeAndTemplates[0], type -> new ArrayList<>())
                        .add(template);
            }
        }
    }

    String next(int depth) {
        return rule(pick(List.copyOf(branches.keySet())), depth, Map.of());
    }

    private String rule(String type, int depth, Map<String, String> scope) {
        if (depth == 0 || !branches.containsKey(type)) {
            List<String> variables = scope.keySet().stream()
                    .filter(name -> scope.get(name).equals(type))
                    .sorted()
                    .toList();
            return pick(variables.isEmpty() || random.nextInt(4) == 0 ? leaves.get(type) : variables);
        }
        String filled = HOLE.matcher(pick(branches.get(type))).replaceAll(hole -> {
            Map<String, String> inner = new HashMap<>(scope);
            hole.group(2)
                    .lines()
                    .flatMap(text -> Stream.of(text.strip().split(" ")))
                    .forEach(variable -> inner.put(variable.substring(0, 1), variable.substring(2)));
            return Matcher.quoteReplacement(rule(hole.group(1), random.nextInt(depth), inner));
        });
        return "(" + filled + ")";
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
