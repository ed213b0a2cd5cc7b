package dev.rayic.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a refused form held. It waits in the session for the next page, whose script puts it back
 * into that form.
 *
 * @param route where the form was sent
 */
record TypedForm(String route, List<Field> fields) {
  private static final String KEPT = "typed-form";
  private static final Pattern NEVER_KEPT =
      Pattern.compile("_csrf|once|key|again|.*password.*|current");

  record Field(String name, String value) {}

  static void keep(HttpServletRequest request) {
    request
        .getSession()
        .setAttribute(
            KEPT,
            new TypedForm(
                request.getServletPath(),
                request.getParameterMap().entrySet().stream()
                    .filter(field -> !NEVER_KEPT.matcher(field.getKey()).matches())
                    .flatMap(
                        field ->
                            Arrays.stream(field.getValue())
                                .map(value -> new Field(field.getKey(), value)))
                    .toList()));
  }

  /** Takes it out of the session. */
  static @Nullable TypedForm take(HttpSession session) {
    Object kept = session.getAttribute(KEPT);
    session.removeAttribute(KEPT);
    return kept instanceof TypedForm form ? form : null;
  }
}
