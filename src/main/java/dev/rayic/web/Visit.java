package dev.rayic.web;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.app.approval.Accounts;
import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.report.Language;
import dev.rayic.report.Voice;
import dev.rayic.report.html.TableViews;
import dev.rayic.report.html.Templates;
import dev.rayic.report.table.FindingsTable;
import dev.rayic.report.table.ReportTable;
import dev.rayic.web.DeskFrame.Choice;
import dev.rayic.web.DeskFrame.Notice;
import dev.rayic.workspace.Failure;
import dev.rayic.workspace.Operator;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.util.WebUtils;

/**
 * One request: who makes it, in which language and for which day. It makes the answer in the desk's
 * frame.
 */
final class Visit {
  static final String LANGUAGE_COOKIE = "rayic-language";

  private static final String NOTICES = "notices";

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

  private boolean may(Accounts.Role role) {
    return loggedIn().filter(account -> account.may(role)).isPresent();
  }

  Operator operator() {
    return desk.environment.operator().as(loggedIn().orElseThrow().name());
  }

  Language language() {
    return language;
  }

  String say(Text text) {
    return voice().briefly(text);
  }

  Voice voice() {
    return DeskWording.voice(language);
  }

  /**
   * Today in Istanbul, unless the request names a day. One that it names wrongly is never taken for
   * today.
   */
  LocalDate date() {
    String named = request.getParameter("date");
    return named == null || named.isEmpty() ? today() : dateOf(named, language);
  }

  /** It takes the forms that mean the same in both languages. */
  static LocalDate dateOf(String typed) {
    return dateOf(typed, Language.EN);
  }

  private static LocalDate dateOf(String typed, Language language) {
    return TypedDate.read(typed, language)
        .orElseThrow(() -> new SetupException(text("common.not-a-date", typed)));
  }

  /** The keys of codes that are typed with commas between them. */
  static Set<String> fundsOf(String typed) {
    return Arrays.stream(typed.split(","))
        .map(String::strip)
        .filter(code -> !code.isEmpty())
        .map(Names::key)
        .collect(Collectors.toSet());
  }

  static String nameOf(MultipartFile upload) {
    return Inputs.nameOf(Objects.toString(upload.getOriginalFilename(), ""));
  }

  static byte[] contentOf(MultipartFile upload) throws IOException {
    if (upload.getSize() > InputLimits.bytes(InputLimits.FILE_MB)) {
      throw new SetupException(text("common.file-too-large", InputLimits.FILE_MB));
    }
    return bytesOf(upload);
  }

  /** {@code getBytes} takes twice the memory. */
  static byte[] bytesOf(MultipartFile upload) throws IOException {
    try (InputStream in = upload.getInputStream()) {
      return Folders.readSized(in, upload.getSize());
    }
  }

  static <T> ResponseEntity<T> attachment(String name, T content) {
    return ResponseEntity.ok()
        .contentType(MediaType.APPLICATION_OCTET_STREAM)
        .header(
            HttpHeaders.CONTENT_DISPOSITION,
            ContentDisposition.attachment().filename(name, UTF_8).build().toString())
        .body(content);
  }

  LocalDate today() {
    return LocalDate.ofInstant(
        desk.environment.operator().clock().instant(), BusinessCalendar.ISTANBUL);
  }

  /** The id that a form is sent with. */
  String once() {
    return Optional.ofNullable(request.getParameter("once"))
        .orElseThrow(() -> new ResponseStatusException(HttpStatus.BAD_REQUEST));
  }

  HttpSession session() {
    return request.getSession();
  }

  void tell(Tone tone, Text text) {
    List<Notice> notices = notices();
    notices.add(new Notice(tone, text));
    session().setAttribute(NOTICES, notices);
  }

  /** Takes them out of the session. */
  private List<Notice> notices() {
    List<Notice> notices = waitingNotices();
    session().removeAttribute(NOTICES);
    return notices;
  }

  private List<Notice> waitingNotices() {
    List<Notice> notices = new ArrayList<>();
    if (session().getAttribute(NOTICES) instanceof List<?> kept) {
      kept.forEach(notice -> notices.add((Notice) notice));
    }
    return notices;
  }

  /**
   * Does what a form asks, and goes on to a page that tells the outcome. A refusal is told there
   * too, which keeps what it is about in view.
   */
  ResponseEntity<String> after(String next, Runnable work) {
    return after(next, next, work);
  }

  /** The same, where a refusal leads {@code back} to another page than success does. */
  ResponseEntity<String> after(String next, String back, Runnable work) {
    try {
      work.run();
    } catch (SetupException | Refusal refused) {
      LongList.ofFaults(Failure.of(refused, desk.environment.home()).findings())
          .forEach(fault -> tell(Tone.BAD, fault));
      TypedForm.keep(request);
      return redirect(back);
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

  ResponseEntity<String> page(Tab tab, Record view) {
    return page(HttpStatus.OK, tab, tab.name(), view);
  }

  /** A page that is not in the menu. */
  ResponseEntity<String> page(Text title, Record view) {
    return page(HttpStatus.OK, null, title, view);
  }

  ResponseEntity<String> page(HttpStatusCode status, @Nullable Tab tab, Text title, Record view) {
    LocalDate day =
        TypedDate.read(String.valueOf(request.getParameter("date")), language)
            .orElseGet(this::today);
    boolean refresh = view instanceof DeskFrame.Live live && !live.finished();
    List<Choice> menu =
        desk.tabs.stream()
            .map(each -> new Choice(say(each.name()), linkTo(each.route(), day), each.equals(tab)))
            .toList();
    DeskFrame frame =
        new DeskFrame(
            Names.label(language),
            title,
            day.toString(),
            language.date(day),
            request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token
                ? token.getToken()
                : "",
            UUID.randomUUID().toString(),
            may(Accounts.Role.PREPARER),
            may(Accounts.Role.APPROVER),
            loggedIn().map(DeskFrame.Account::of).orElse(null),
            menu,
            tab == null ? "/" : tab.route(),
            Manual.linkFor(view.getClass()),
            otherLanguage(status, day),
            refresh ? waitingNotices() : notices(),
            refresh || view instanceof ErrorPages.Page ? null : TypedForm.take(session()),
            refresh,
            view);
    return ResponseEntity.status(status)
        .contentType(new MediaType(MediaType.TEXT_HTML, UTF_8))
        .body(Templates.html(frame, voice()));
  }

  /** It leads to the same page, if that can be asked for again. */
  private DeskFrame.OtherLanguage otherLanguage(HttpStatusCode status, LocalDate day) {
    Language other = language == Language.TR ? Language.EN : Language.TR;
    String code = Names.label(other);
    String query = Objects.toString(request.getQueryString(), "").replaceAll("&?lang=\\w*", "");
    boolean repeatable = request.getMethod().equals("GET") && status.is2xxSuccessful();
    return new DeskFrame.OtherLanguage(
        code,
        other == Language.TR ? "Türkçe" : "English",
        repeatable ? "?" + query + "&lang=" + code : linkTo("/", day, "lang", code));
  }

  TableViews tables() {
    return new TableViews(voice())
        .explaining(Manual::linkFor)
        .mending(
            finding ->
                may(Accounts.Role.PREPARER)
                    ? new SetupRemedies(this, finding).buttons()
                    : List.of());
  }

  TableViews.TableView table(
      ReportTable table, Function<ReportTable.Entry, @Nullable String> link) {
    return tables().of(table, link);
  }

  /** The gravest first. */
  List<TableViews.TableView> findings(List<Finding> all) {
    LongList list = longList(100);
    return tables()
        .ofFindings(
            all.stream()
                .sorted(Comparator.comparing(Finding::severity))
                .limit(list.most())
                .toList(),
            FindingsTable::ofAll)
        .stream()
        .map(table -> list.of(table, all.size()))
        .toList();
  }

  LongList longList(int usual) {
    return LongList.of(request, usual);
  }

  /** A file to download, which is made in memory. */
  static ResponseEntity<byte[]> written(String name, IOConsumer<OutputStream> writer) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Uncheck.accept(writer, file);
    return attachment(name, file.toByteArray());
  }
}
