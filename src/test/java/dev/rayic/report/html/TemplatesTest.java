package dev.rayic.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import com.samskivert.mustache.Mustache;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.rayic.core.Text;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Reads each template against the types of its view record, so that a branch which no other test
 * reaches is checked too.
 */
class TemplatesTest {
  private static final Pattern TAG = Pattern.compile("\\{\\{([#^/>!{]?)(.*?)}}", Pattern.DOTALL);

  /**
   * A walk through templates, which looks a name up as Mustache does: in the innermost scope that
   * has it.
   */
  private static final class Walk {
    final Set<String> faults = new TreeSet<>();
    final Set<Method> read = new HashSet<>();
    final Set<Class<?>> entered = new HashSet<>();
    final Deque<Type> scopes = new ArrayDeque<>(List.of(Templates.Words.class));

    void view(Class<?> view, Class<?> content) throws IOException {
      enter(view);
      file(view.getAnnotation(Shown.class).value(), content);
      scopes.pop();
    }

    void enter(Type scope) {
      scopes.push(scope);
      entered.add(raw(scope));
    }

    void file(String name, Class<?> content) throws IOException {
      source(
          name, Files.readString(Path.of("src/main/resources/html", name + ".mustache")), content);
    }

    void source(String name, String source, Class<?> content) throws IOException {
      for (MatchResult tag : TAG.matcher(source).results().toList()) {
        String field = tag.group(2);
        switch (tag.group(1)) {
          case "!" -> {}
          case "/" -> scopes.pop();
          case ">" ->
              file(
                  field.equals("content") ? content.getAnnotation(Shown.class).value() : field,
                  content);
          case "#" -> {
            Type type = typeOf(name, field);
            enter(type == Record.class ? content : scopeOf(type));
          }
          case "^" -> {
            typeOf(name, field);
            enter(scopes.peek());
          }
          default -> {
            Class<?> type = raw(typeOf(name, field));
            if ((type.isRecord() && type != Text.class) || Iterable.class.isAssignableFrom(type)) {
              faults.add(name + " prints " + field + ", which is no word or number");
            }
          }
        }
      }
    }

    Type scopeOf(Type type) {
      return type == boolean.class || type == Mustache.Lambda.class
          ? scopes.peek()
          : Iterable.class.isAssignableFrom(raw(type))
              ? ((ParameterizedType) type).getActualTypeArguments()[0]
              : type;
    }

    Type typeOf(String template, String path) {
      if (path.equals(".")) {
        return scopes.peek();
      }
      List<Type> sought = List.copyOf(scopes);
      for (String name : path.split("\\.", -1)) {
        Optional<Method> found =
            sought.stream()
                .flatMap(scope -> Stream.of(raw(scope).getDeclaredMethods()))
                .filter(
                    method ->
                        method.getName().equals(name)
                            && method.getParameterCount() == 0
                            && !Modifier.isStatic(method.getModifiers()))
                .findFirst()
                .filter(method -> method.getDeclaringClass().isRecord());
        if (found.isEmpty()) {
          faults.add(template + " names " + path + ", which its record lacks");
          return String.class;
        }
        read.add(found.get());
        sought = List.of(found.get().getGenericReturnType());
      }
      return sought.get(0);
    }

    static Class<?> raw(Type type) {
      return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }
  }

  @Test
  void theTemplatesNameOnlyFieldsOfTheirRecordsAndLeaveNoneOut() throws IOException {
    List<Class<?>> views =
        new ClassFileImporter()
                .withImportOption(location -> !location.contains("/test-classes/"))
                .importPackages("dev.rayic.report", "dev.rayic.web")
                .stream()
                .filter(type -> type.isAnnotatedWith(Shown.class))
                .<Class<?>>map(JavaClass::reflect)
                .toList();
    Map<Boolean, List<Class<?>>> isFrame =
        views.stream().collect(Collectors.partitioningBy(Templates.Frame.class::isAssignableFrom));
    Walk walk = new Walk();
    for (Class<?> view : isFrame.get(false)) {
      // A page stands in the frame of its package. A price's explanation is no page.
      walk.view(
          isFrame.get(true).stream()
              .filter(
                  frame ->
                      view != Explanations.PriceView.class
                          && view.getPackageName().startsWith(frame.getPackageName()))
              .findFirst()
              .orElse(view),
          view);
    }
    assertThat(views).contains(FundView.class);
    assertThat(walk.faults).isEmpty();
    assertThat(
            walk.entered.stream()
                .filter(type -> type.isRecord() && type != Text.class)
                .flatMap(type -> Stream.of(type.getRecordComponents()))
                .filter(field -> !walk.read.contains(field.getAccessor()))
                .map(field -> field.getDeclaringRecord().getName() + "." + field.getName()))
        .as("fields that no template shows")
        .isEmpty();
  }

  @Test
  void aSlipIsFoundInAnyBranch() throws IOException {
    Walk walk = new Walk();
    walk.enter(FundView.class);
    walk.source(
        "page",
        "{{#priced}}{{heading}}{{#figures}}{{label}}{{valeu}}{{/figures}}{{/priced}}{{label}}{{^rsik}}{{/rsik}}{{priced.heading}}{{notes}}",
        FundView.class);
    assertThat(walk.faults)
        .containsExactlyInAnyOrder(
            "page names valeu, which its record lacks",
            "page names label, which its record lacks",
            "page names rsik, which its record lacks",
            "page names priced.heading, which its record lacks",
            "page prints notes, which is no word or number");
  }
}
