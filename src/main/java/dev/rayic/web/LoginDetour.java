package dev.rayic.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.springframework.http.HttpHeaders;

/**
 * Leads to the login page, and from there back to the page that was wanted. No redirect names a
 * scheme or a host, since behind a proxy the desk does not know its own.
 *
 * @param pages the routes that can be asked for again, and the only ones that it leads back to
 */
record LoginDetour(Set<String> pages) {
  private static final String BACK = "back";
  private static final String LOST_FORM = "lost-form";

  void toLogin(HttpServletRequest request, HttpServletResponse response) throws IOException {
    boolean form = !"GET".equals(request.getMethod());
    (form
            ? cameFrom(request)
            : ifAPage(
                request.getRequestURI()
                    + (request.getQueryString() == null ? "" : "?" + request.getQueryString())))
        .ifPresent(wanted -> request.getSession().setAttribute(BACK, wanted));
    if (form && !request.getRequestURI().equals("/logout")) {
      request.getSession().setAttribute(LOST_FORM, true);
    }
    response.sendRedirect("/login");
  }

  /** The page that a request was made from, if it can be asked for again. */
  Optional<String> cameFrom(HttpServletRequest request) {
    return ifAPage(
        Objects.toString(request.getHeader(HttpHeaders.REFERER), "")
            .replaceFirst("^https?://[^/]*", ""));
  }

  private Optional<String> ifAPage(String link) {
    return Optional.of(link).filter(any -> pages.contains(link.replaceFirst("\\?.*", "")));
  }

  void back(HttpServletRequest request, HttpServletResponse response) throws IOException {
    HttpSession session = request.getSession();
    String wanted = Objects.toString(session.getAttribute(BACK), "/");
    session.removeAttribute(BACK);
    session.removeAttribute(LOST_FORM);
    response.sendRedirect(wanted);
  }

  /** Whether a form was sent after its login had ended. */
  static boolean lostForm(HttpSession session) {
    return session.getAttribute(LOST_FORM) != null;
  }
}
