package dev.rayic.web;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Template;
import dev.rayic.app.approval.Accounts;
import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import dev.rayic.core.Setting;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.report.Language;
import dev.rayic.report.html.TableViews;
import dev.rayic.report.html.Templates;
import dev.rayic.report.table.FindingsTable;
import dev.rayic.report.table.ReportTable;
import dev.rayic.workspace.Failure;
import dev.rayic.workspace.Operator;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.web.util.WebUtils;

/**
 * One request: who makes it, in which language and for which day. It makes the answer in the desk's
 * frame.
 */
final class Visit {
  static final String LANGUAGE_COOKIE = "rayic-language";

  private static final String NOTICES = "notices";
  private static final Map<String, Template> TEMPLATES = new ConcurrentHashMap<>();

  /** What the next page says at its top. The style is good, warn or bad. */
  record Notice(String style, String text) {}

  private final Desk desk;
  private final HttpServletRequest request;
  private final Language language;

  Visit(Desk desk, HttpServletRequest request) {
    this.desk = desk;
    this.request = request;
    this.language =
        Stream.concat(
                Stream.ofNullable(request.getParameter("lang")),
                Stream.ofNullable(WebUtils.getCookie(request, LANGUAGE_COOKIE))
                    .map(cookie -> cookie.getValue()))
            .flatMap(name -> Names.constant(Language.class, name).stream())
            .findFirst()
            .orElse(desk.language);
  }

  static Optional<Accounts.Account> loggedIn() {
    Authentication login = SecurityContextHolder.getContext().getAuthentication();
    return login != null && login.getPrincipal() instanceof Accounts.Account account
        ? Optional.of(account)
        : Optional.empty();
  }

  boolean may(Accounts.Role role) {
    return loggedIn().filter(account -> account.may(role)).isPresent();
  }

  Operator operator() {
    return desk.environment.operator().as(loggedIn().orElseThrow().name());
  }

  Language language() {
    return language;
  }

  String say(Text text) {
    return language.briefly(text);
  }

  /**
   * Today in Istanbul, unless the request names a day. One that it names wrongly is never taken for
   * today.
   */
  LocalDate date() {
    String named = request.getParameter("date");
    return named == null || named.isEmpty()
        ? today()
        : Setting.parseDate(named)
            .orElseThrow(() -> new SetupException(text("common.not-a-date", named)));
  }

  private LocalDate today() {
    return LocalDate.ofInstant(
        desk.environment.operator().clock().instant(), BusinessCalendar.ISTANBUL);
  }

  HttpSession session() {
    return request.getSession();
  }

  void tell(String style, Text text) {
    List<Notice> notices = notices();
    notices.add(new Notice(style, say(text)));
    session().setAttribute(NOTICES, notices);
  }

  /** Takes them out of the session. */
  private List<Notice> notices() {
    List<Notice> notices = new ArrayList<>();
    if (session().getAttribute(NOTICES) instanceof List<?> kept) {
      kept.forEach(notice -> notices.add((Notice) notice));
      session().removeAttribute(NOTICES);
    }
    return notices;
  }

  /**
   * Does what a form asks. A refusal is told on the page that the form is on, which keeps what it
   * is about in view.
   */
  ResponseEntity<String> after(Runnable work, String next) {
    try {
      work.run();
    } catch (SetupException | Refusal refused) {
      Failure.of(refused, desk.environment.home()).findings().stream()
          .limit(10)
          .forEach(finding -> tell("bad", finding.placed()));
    }
    return redirect(next);
  }

  static ResponseEntity<String> redirect(String link) {
    return ResponseEntity.status(HttpStatus.SEE_OTHER).header(HttpHeaders.LOCATION, link).build();
  }

  /** A route for the day, with names and values by turns. */
  String link(String route, Object... parameters) {
    return linkTo(route, date(), parameters);
  }

  static String linkTo(String route, LocalDate date, Object... parameters) {
    StringBuilder link = new StringBuilder(route).append("?date=").append(date);
    for (int i = 0; i < parameters.length; i += 2) {
      link.append('&')
          .append(parameters[i])
          .append('=')
          .append(URLEncoder.encode(String.valueOf(parameters[i + 1]), UTF_8));
    }
    return link.toString();
  }

  ResponseEntity<String> page(String template, Text title, Map<String, Object> content) {
    return page(HttpStatus.OK, template, title, content);
  }

  ResponseEntity<String> page(
      HttpStatusCode status, String template, Text title, Map<String, Object> content) {
    LocalDate day =
        Setting.parseDate(String.valueOf(request.getParameter("date"))).orElseGet(this::today);
    Language other = language == Language.TR ? Language.EN : Language.TR;
    boolean repeatable = request.getMethod().equals("GET") && status.is2xxSuccessful();
    Map<String, Object> model =
        new HashMap<>(
            Map.of(
                "t",
                Templates.translator(language),
                "language",
                Names.label(language),
                "pageTitle",
                say(title),
                "iso",
                day.toString(),
                "shownDate",
                language.date(day),
                "csrf",
                request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token
                    ? token.getToken()
                    : "",
                "notices",
                Boolean.TRUE.equals(content.get("refresh")) ? List.of() : notices(),
                "prepares",
                may(Accounts.Role.PREPARER),
                "approves",
                may(Accounts.Role.APPROVER),
                "refresh",
                false));
    model.put(
        "account",
        loggedIn()
            .map(account -> Map.of("name", account.name(), "role", say(name(account.role()))))
            .stream()
            .toList());
    model.put(
        "otherLanguage",
        Map.of(
            "code",
            Names.label(other),
            "name",
            other == Language.TR ? "Türkçe" : "English",
            "link",
            repeatable
                ? "?"
                    + Objects.toString(request.getQueryString(), "").replaceAll("&?lang=\\w*", "")
                    + "&lang="
                    + Names.label(other)
                : linkTo("/", day, "lang", Names.label(other))));
    model.put("once", UUID.randomUUID().toString());
    model.put(
        "route", List.of("files", "run", "history").contains(template) ? "/" + template : "/");
    model.put(
        "tabs",
        Stream.of(
                Map.entry("tonight", text("web.tonight")),
                Map.entry("files", text("web.files")),
                Map.entry("run", text("web.run")),
                Map.entry("history", text("web.history")))
            .map(
                tab ->
                    Map.of(
                        "name",
                        say(tab.getValue()),
                        "link",
                        linkTo(tab.getKey().equals("tonight") ? "/" : "/" + tab.getKey(), day),
                        "current",
                        tab.getKey().equals(template)))
            .toList());
    model.putAll(content);
    return ResponseEntity.status(status)
        .contentType(new MediaType(MediaType.TEXT_HTML, UTF_8))
        .body(TEMPLATES.computeIfAbsent("desk/" + template, Templates::compile).execute(model));
  }

  private static Text name(Accounts.Role role) {
    return switch (role) {
      case VIEWER -> text("web.viewer");
      case PREPARER -> text("web.preparer");
      case APPROVER -> text("web.approver");
    };
  }

  TableViews tables() {
    return new TableViews(language);
  }

  /** The first hundred, the gravest first. */
  List<TableViews.TableView> findings(List<Finding> findings) {
    ReportTable table =
        FindingsTable.ofAll(
            findings.stream().sorted(Comparator.comparing(Finding::severity)).limit(100).toList());
    return tables()
        .unlessEmpty(
            findings.size() > 100
                ? table.titled(text("web.first-100-findings", findings.size()))
                : table);
  }
}
