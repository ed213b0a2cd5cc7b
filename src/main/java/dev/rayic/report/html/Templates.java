package dev.rayic.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import dev.rayic.core.Text;
import dev.rayic.report.Language;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.List;

/** The Mustache templates in resources/html. */
public final class Templates {
  private static final Mustache.Compiler COMPILER =
      Mustache.compiler().nullValue("").withEscaper(Templates::escape).withLoader(Templates::open);

  static final Template INDEX = compile("index");
  static final Template FUND = compile("fund");
  static final Template PRICE = compile("price");
  static final Template EXPLANATIONS = compile("explanations");
  static final Template STYLE = compile("style");

  private Templates() {}

  /** What {{#t}}…{{/t}} does: it says the message whose id is between them in a language. */
  public static Mustache.Lambda translator(Language language) {
    return (words, out) -> out.write(escape(language.say(new Text(words.execute(), List.of()))));
  }

  public static Template compile(String name) {
    return COMPILER.compile(open(name));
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
