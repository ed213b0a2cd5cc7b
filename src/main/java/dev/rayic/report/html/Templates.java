package dev.rayic.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import dev.rayic.core.Text;
import dev.rayic.report.Language;
import dev.rayic.report.Voice;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.output.StringBuilderWriter;

/**
 * Shows view records through their Mustache templates. A {@link Text} in a view is said in the
 * page's language.
 */
public final class Templates {
  /**
   * A view around another, whose template it takes in with {{>content}}. That one sees the frame's
   * fields too.
   */
  public interface Frame {
    Record content();
  }

  /** What every template has: {{#t}}…{{/t}} says the message whose id is between them. */
  record Words(Mustache.Lambda t) {}

  private record Key(Class<?> view, Class<?> content, Voice voice) {}

  private static final Mustache.Compiler COMPILER =
      Mustache.compiler()
          .nullValue("")
          .strictSections(true)
          .withEscaper(Templates::escape)
          .withLoader(Templates::open);
  private static final Map<Key, Template> COMPILED = new ConcurrentHashMap<>();

  private Templates() {}

  public static String html(Record view, Language language) {
    return html(view, Voice.of(language));
  }

  public static String html(Record view, Voice voice) {
    StringBuilderWriter out = new StringBuilderWriter();
    write(view, voice, out);
    return out.toString();
  }

  static void write(Record view, Language language, Writer out) {
    write(view, Voice.of(language), out);
  }

  private static void write(Record view, Voice voice, Writer out) {
    Record content = view instanceof Frame frame ? frame.content() : view;
    Mustache.Lambda say =
        (id, to) -> to.write(escape(voice.say(new Text(id.execute(), List.of()))));
    COMPILED
        .computeIfAbsent(new Key(view.getClass(), content.getClass(), voice), Templates::compile)
        .execute(view, new Words(say), out);
  }

  private static Template compile(Key key) {
    return COMPILER
        .withFormatter(
            value ->
                value instanceof Text words ? key.voice().briefly(words) : String.valueOf(value))
        .withLoader(name -> open(name.equals("content") ? nameOf(key.content()) : name))
        .compile(open(nameOf(key.view())));
  }

  private static String nameOf(Class<?> view) {
    return requireNonNull(view.getAnnotation(Shown.class), view::getName).value();
  }

  /** A style sheet or a script, which has no fields. */
  public static String asset(String name) {
    return COMPILER.compile(open(name)).execute(name);
  }

  private static Reader open(String name) {
    return new InputStreamReader(
        requireNonNull(Templates.class.getResourceAsStream("/html/" + name + ".mustache"), name),
        UTF_8);
  }

  /** Nearly every value is a number with nothing to escape, and is passed on as it is. */
  static String escape(String raw) {
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      if (c == '<' || c == '>' || c == '&' || c == '"' || c == '\'') {
        return Escapers.HTML.escape(raw);
      }
    }
    return raw;
  }
}
