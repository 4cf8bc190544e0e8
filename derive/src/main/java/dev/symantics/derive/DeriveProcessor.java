package dev.symantics.derive;

import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/**
 * Writes {@code XForms} for each {@code @Syntax} interface {@code X}, {@code XLang} for each {@code @Language}, and the
 * syntax {@code XFields} for each {@code @Fields} class.
 */
@SupportedAnnotationTypes({
    Api.SYNTAX,
    Api.LANGUAGE,
    Api.PURE,
    Api.INFIX,
    Api.PREFIX,
    Api.MIXFIX,
    Api.MIXFIX + Api.SEVERAL,
    Api.BARE,
    Api.FIELDS,
    Api.FORMERLY,
    Api.TYPE_NAME,
    Api.TYPE_NAME + Api.SEVERAL,
    Api.CONVERSION,
    Api.FIELD,
    Api.INPUT,
    Api.LEXICON,
    Api.PHRASE,
    Api.RESPELL,
    Api.RESPELL + Api.SEVERAL,
})
public final class DeriveProcessor extends AbstractProcessor {
    /** Declarations that mention a type which another processor may yet write. They are held by name, across rounds. */
    private final Set<Declaration> waiting = new LinkedHashSet<>();

    /** The top-level classes that are being compiled. Only their elements have lines to report a mistake on. */
    private final Set<Declaration> sources = new HashSet<>();

    private record Declaration(String module, String name) {
        static Declaration of(TypeElement type, Mirrors mirrors) {
            return new Declaration(mirrors.moduleOf(type), Mirrors.nameOf(type));
        }
    }

    public DeriveProcessor() {}

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // or -Xlint:processing warns every user of them
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        Mirrors mirrors = new Mirrors(processingEnv.getElementUtils(), processingEnv.getTypeUtils());
        ElementFilter.typesIn(round.getRootElements()).forEach(type -> sources.add(Declaration.of(type, mirrors)));
        Set<TypeElement> declarations = new LinkedHashSet<>();
        waiting.forEach(declaration ->
                mirrors.lookUp(declaration.module, declaration.name).ifPresent(declarations::add));
        waiting.clear();
        Set<Element> placed = new LinkedHashSet<>();
        for (TypeElement annotation : annotations) {
            Set<? extends Element> annotated = round.getElementsAnnotatedWith(annotation);
            if (Set.of(Api.SYNTAX, Api.LANGUAGE, Api.FIELDS).contains(Mirrors.nameOf(annotation))) {
                declarations.addAll(ElementFilter.typesIn(annotated));
            }
            placed.addAll(annotated);
        }
        placed.forEach(element -> checkPlacement(element, mirrors));
        for (TypeElement declaration : declarations) {
            try {
                derive(declaration, mirrors);
            } catch (Unresolved unresolved) {
                // If the type never comes, javac reports it where the source uses it. But fields may lead to a class
                // file that mentions it, and of that javac says nothing.
                if (round.processingOver() && Mirrors.has(declaration, Api.FIELDS)) {
                    String message = "the fields lead to " + unresolved.getMessage()
                            + ", which cannot be found: put it on the class path";
                    processingEnv.getMessager().printError(message, declaration);
                }
                waiting.add(Declaration.of(declaration, mirrors));
            }
        }
        return true;
    }

    private void checkPlacement(Element element, Mirrors mirrors) {
        Mistakes mistakes = mistakesOf(element, mirrors);
        try {
            new Placement(element, mistakes).check();
        } catch (Unresolved unresolved) {
            // A name that another processor has yet to write is taken on trust.
        }
        mistakes.report(processingEnv.getMessager());
    }

    private Mistakes mistakesOf(Element declaration, Mirrors mirrors) {
        return new Mistakes(
                declaration,
                element ->
                        sources.contains(Declaration.of(mirrors.elements().getOutermostTypeElement(element), mirrors)));
    }

    private void derive(TypeElement declaration, Mirrors mirrors) {
        Mistakes mistakes = mistakesOf(declaration, mirrors);
        List<Supplier<TypeSpec>> writers = new ArrayList<>();
        if (Mirrors.has(declaration, Api.SYNTAX)) {
            mistakes.attempt(new SyntaxReader(mirrors, declaration, mistakes)::read)
                    .ifPresent(syntax -> writers.add(new FormsWriter(syntax, mirrors)::write));
        }
        if (Mirrors.has(declaration, Api.LANGUAGE)) {
            mistakes.attempt(new LanguageReader(mirrors, declaration, mistakes)::read)
                    .ifPresent(language -> writers.add(new LangWriter(language, mirrors)::write));
        }
        if (Mirrors.has(declaration, Api.FIELDS)) {
            mistakes.attempt(new FieldsReader(mirrors, declaration, mistakes)::read)
                    .ifPresent(fields -> writers.add(new FieldsWriter(fields, mirrors)::write));
        }
        // Nothing is saved or reported until all is written, since any step may find that it must wait a round.
        List<TypeSpec> derived = mistakes.hasErrors()
                ? List.of()
                : writers.stream().map(Supplier::get).toList();
        mistakes.report(processingEnv.getMessager());
        derived.forEach(type -> save(type, declaration));
    }

    private void save(TypeSpec type, TypeElement origin) {
        try {
            JavaFile.builder(Api.formsOf(origin).packageName(), type)
                    .addFileComment("Generated by Symantics from $L. Do not edit.", origin.getSimpleName())
                    .indent("    ")
                    .build()
                    .writeTo(processingEnv.getFiler());
        } catch (IOException e) {
            String message = "cannot write " + type.name() + ": " + e.getMessage();
            processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, message, origin);
        }
    }
}
