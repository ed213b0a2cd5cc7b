package dev.rayic.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.app.approval.Accounts;
import dev.rayic.core.Names;
import dev.rayic.report.Language;
import dev.rayic.settings.DeskSettings;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseCookie;
import org.springframework.web.filter.OncePerRequestFilter;

/** What a request must pass before its body is read. */
final class RequestGate extends OncePerRequestFilter {
  /** All that an account may use until its owner has chosen a password. */
  private static final Set<String> BEFORE_OWN_PASSWORD =
      Set.of(
          AccountsController.ROUTE,
          AccountsController.OWN_PASSWORD,
          Manual.ROUTE,
          "/login",
          "/logout",
          "/desk.css",
          "/desk.js");

  private static final String CAME_FROM = "came-from";

  private final Accounts accounts;
  private final Set<String> hosts;
  private final LoginDetour detour;

  RequestGate(Desk desk, LoginDetour detour) {
    this.detour = detour;
    this.accounts = desk.accounts;
    this.hosts =
        Stream.concat(
                Stream.of("localhost", "127.0.0.1", "[::1]"),
                desk.config.section(DeskSettings.SECTION).get(DeskSettings.HOSTS).stream())
            .map(host -> host.toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    // Another site's name that has been pointed at this machine must not reach the desk.
    if (!hosts.contains(request.getServerName().toLowerCase(Locale.ROOT))) {
      response.setStatus(HttpStatus.MISDIRECTED_REQUEST.value());
      return;
    }
    request.setCharacterEncoding(UTF_8.name());
    detour.cameFrom(request).ifPresent(page -> request.setAttribute(CAME_FROM, page));
    Optional<Accounts.Account> account = Visit.loggedIn();
    if (account.isPresent() && !accounts.find(account.get().name()).equals(account)) {
      // The account has been removed, or its password or role changed.
      request.getSession().invalidate();
      detour.toLogin(request, response);
    } else if (account.isEmpty() && isUpload(request)) {
      detour.toLogin(request, response);
    } else if (account.isPresent()
        && !BEFORE_OWN_PASSWORD.contains(request.getServletPath())
        && accounts.hasHandedOverPassword(account.get().name())) {
      response.sendRedirect(AccountsController.ROUTE);
    } else if (request.getContentLengthLong() > DeskConfiguration.LARGEST_REQUEST) {
      response.sendError(HttpStatus.CONTENT_TOO_LARGE.value());
    } else {
      if ("GET".equals(request.getMethod())) {
        Names.constant(Language.class, String.valueOf(request.getParameter("lang")))
            .ifPresent(
                language ->
                    response.addHeader(
                        HttpHeaders.SET_COOKIE,
                        ResponseCookie.from(Visit.LANGUAGE_COOKIE, Names.label(language))
                            .path("/")
                            .httpOnly(true)
                            .sameSite("Lax")
                            .maxAge(Duration.ofDays(365))
                            .build()
                            .toString()));
      }
      chain.doFilter(request, response);
    }
  }

  static boolean isUpload(HttpServletRequest request) {
    return String.valueOf(request.getContentType())
        .toLowerCase(Locale.ROOT)
        .startsWith("multipart/");
  }

  /** The page that an error page can lead back to. */
  static Optional<String> cameFrom(HttpServletRequest request) {
    return Optional.ofNullable((String) request.getAttribute(CAME_FROM));
  }
}
