package dev.symantics.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.symantics.Fields;
import dev.symantics.Language;
import dev.symantics.cel.Cel;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the playground answers for the languages that the command line hands it. */
class PlaygroundCommandTest {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

    @Fields
    record Parcel(int weight, String country) {}

    @Language
    interface Postage<R> extends Cel<R>, PlaygroundCommandTest_ParcelFields<R> {}

    /** A term with its input, in a running playground. */
    private record Page(RunningPlayground playground, String language, String term, String input) {
        JsonObject ask(String name, Map<String, ?> more) throws IOException, InterruptedException {
            Map<String, Object> question = new HashMap<>(more);
            question.putAll(Map.of("language", language, "term", term, "input", input));
            HttpRequest request = HttpRequest.newBuilder(playground.address().resolve("api/" + name))
                    .header("Content-Type", "application/json")
                    .POST(HttpRequest.BodyPublishers.ofString(new Gson().toJson(question)))
                    .build();
            HttpResponse<String> response = CLIENT.send(request, HttpResponse.BodyHandlers.ofString());
            assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
            return JsonParser.parseString(response.body()).getAsJsonObject();
        }

        String ask(String name, String key) throws IOException, InterruptedException {
            return String.valueOf(ask(name, Map.of()).get(key));
        }
    }

    private static List<JsonObject> objects(JsonObject owner, String key) {
        return owner.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    @Test
    void everyBundledExampleRunsAndIsShownButTheOneThatIsMistyped() throws Exception {
        try (RunningPlayground playground = RunningPlayground.start()) {
            List<JsonObject> languages =
                    objects(new Page(playground, "", "", "").ask("languages", Map.of()), "languages");
            assertThat(languages)
                    .map(language -> language.get("name").getAsString())
                    .containsExactly("Pcf", "Cel");
            for (JsonObject language : languages) {
                for (JsonObject example : objects(language, "examples")) {
                    String title = example.get("title").getAsString();
                    Page page = new Page(
                            playground,
                            language.get("name").getAsString(),
                            example.get("term").getAsString(),
                            example.get("input").getAsString());
                    if (title.equals("A mistake of type")) {
                        assertThat(page.ask("check", "problems")).contains("expected Bool, found Int");
                        continue;
                    }
                    assertThat(page.ask("run", Map.of()).keySet())
                            .as(title)
                            .contains(title.equals("A failure that does") ? "failure" : "value");
                    assertThat(page.ask("draw", "tree")).as(title).contains("label");
                    for (JsonElement view : language.getAsJsonArray("views")) {
                        assertThat(page.ask("show", Map.of("view", view.getAsString(), "pass", "partial-eval"))
                                        .keySet())
                                .as(title + " as " + view)
                                .containsExactly("text");
                    }
                }
            }
        }
    }

    @Test
    void everythingRunsUnderLimits() throws Exception {
        try (RunningPlayground playground = RunningPlayground.start()) {
            Page endless = new Page(playground, "Pcf", "(fix f. \\n -> f (n + 1)) 0", "");
            assertThat(endless.ask("run", "failure")).contains("step limit");
            assertThat(endless.ask("step", "ending")).contains("only the first 2,000 states");
            assertThat(endless.ask("show", Map.of("view", "engines"))
                            .get("text")
                            .getAsString()
                            .lines())
                    .hasSize(Engine.values().length)
                    .allMatch(line -> line.contains("step limit"));

            assertThat(new Page(playground, "Pcf", "1" + " + 1".repeat(300), "").ask("draw", "problem"))
                    .contains("too large");
            assertThat(new Page(playground, "Pcf", "(".repeat(5_000), "").ask("check", "problems"))
                    .contains("limit");

            Page doubling = new Page(
                    playground, "Cel", "[optional.of(1)]" + ".map(a, optional.of({1: a, 2: a}))".repeat(40), "");
            assertThat(doubling.ask("run", "failure")).contains("limit");
            assertThat(doubling.ask("step", "states")).contains("eval");
        }
    }

    @Test
    void aUsersLanguageComesWithItsLibraryInputAndExamples(@TempDir Path folder) throws Exception {
        String input = "{\"weight\": 31, \"country\": \"DE\"}";
        try (RunningPlayground playground = RunningPlayground.start(
                "--language", Postage.class.getName(),
                "--library",
                        Files.writeString(folder.resolve("shared"), "heavy = weight > 30")
                                .toString(),
                "--input",
                        Files.writeString(folder.resolve("parcel.json"), input).toString(),
                "--example",
                        Files.writeString(folder.resolve("home.cel"), "!heavy").toString())) {
            Page page = new Page(playground, "Postage", "!heavy", input);
            JsonObject example = objects(
                            objects(page.ask("languages", Map.of()), "languages")
                                    .getFirst(),
                            "examples")
                    .getFirst();
            assertThat(example)
                    .isEqualTo(new Gson().toJsonTree(Map.of("title", "home.cel", "term", "!heavy", "input", input)));
            assertThat(page.ask("run", "reason")).contains("shared:1", "\"value\":\"31\"");
            assertThat(new Page(playground, "Postage", "wei", input)
                            .ask("complete", Map.of("offset", 3))
                            .toString())
                    .contains("\"text\":\"weight\"");
            assertThat(new Page(playground, "Postage", "weight", "{\"weight\": \"x\"}").ask("run", "failure"))
                    .contains("weight");
            assertThat(new Page(playground, "Postage", "weight", "{\"weight\": }").ask("check", "inputProblems"))
                    .contains("\"start\":11");
        }
    }

    @Test
    void aPortThatIsTakenOrIsNoneIsRefused() throws IOException {
        try (RunningPlayground first = RunningPlayground.start()) {
            Outcome second = Outcome.of(
                    "playground", "--port", String.valueOf(first.address().getPort()));
            assertThat(second.status()).isEqualTo(Main.PROBLEM);
            assertThat(second.err()).startsWith("the playground cannot start on port");
        }
        assertThat(Outcome.of("playground", "--port", "70000").status()).isEqualTo(Main.WRONG_USAGE);
    }
}
