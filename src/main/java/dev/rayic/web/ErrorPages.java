package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.report.Language;
import dev.rayic.report.html.Shown;
import dev.rayic.workspace.Failure;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.multipart.MultipartException;

/** Every failure becomes a page that says what to do. */
@RestController
@RestControllerAdvice
record ErrorPages(Desk desk) {

  private static final Pattern DAY = Pattern.compile("[?&]date=([\\d.-]+)");

  @Shown("desk/error")
  @Help("desk#when-something-is-refused")
  record Page(List<Text> reasons, @Nullable String back) {}

  @ExceptionHandler({Exception.class, OutOfMemoryError.class})
  ResponseEntity<String> failed(Throwable thrown, HttpServletRequest request) {
    if (thrown instanceof ErrorResponse
        || thrown instanceof TypeMismatchException
        || thrown instanceof MultipartException) {
      return byStatus(
          thrown instanceof ErrorResponse known ? known.getStatusCode() : HttpStatus.BAD_REQUEST,
          request);
    }
    if (request.getMethod().equals("POST") && isReadable(request)) {
      TypedForm.keep(request);
    }
    Failure failure = Failure.of(thrown, desk.environment.home());
    return page(
        failure.wrongCall() ? HttpStatus.BAD_REQUEST : HttpStatus.SERVICE_UNAVAILABLE,
        LongList.ofFaults(failure.findings()),
        request);
  }

  @RequestMapping("/error")
  ResponseEntity<String> refused(HttpServletRequest request) {
    return byStatus(
        request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
            ? HttpStatusCode.valueOf(code)
            : HttpStatus.NOT_FOUND,
        request);
  }

  private ResponseEntity<String> byStatus(HttpStatusCode status, HttpServletRequest request) {
    Text reason =
        switch (status.value()) {
          case 403 -> text("web.forbidden-or-expired");
          case 413 ->
              text(
                  "web.upload-too-large",
                  UploadController.MOST_FILES,
                  DeskConfiguration.LARGEST_REQUEST >> 20,
                  InputLimits.FILE_MB);
          default -> text("web.no-such-page");
        };
    return page(status, List.of(reason), request);
  }

  private ResponseEntity<String> page(
      HttpStatusCode status, List<Text> reasons, HttpServletRequest request) {
    Optional<String> back = RequestGate.cameFrom(request);
    boolean readable = isReadable(request);
    String day =
        Stream.of(
                readable ? request.getParameter("date") : null,
                dayIn("?" + request.getQueryString()),
                back.map(ErrorPages::dayIn).orElse(null))
            .filter(named -> named != null && TypedDate.read(named, Language.EN).isPresent())
            .findFirst()
            .orElse(null);
    Visit visit =
        new Visit(
            desk,
            new HttpServletRequestWrapper(request) {
              @Override
              public @Nullable String getParameter(String name) {
                return name.equals("date") ? day : readable ? super.getParameter(name) : null;
              }
            });
    return visit.page(
        status, null, text("web.could-not-be-done"), new Page(reasons, back.orElse(null)));
  }

  private static @Nullable String dayIn(String link) {
    return DAY.matcher(link).results().map(found -> found.group(1)).findFirst().orElse(null);
  }

  /**
   * A body that is too large or damaged fails again at each parameter that is asked for. An upload
   * is not read for this.
   */
  private static boolean isReadable(HttpServletRequest request) {
    try {
      return !RequestGate.isUpload(request) && request.getParameterMap() != null;
    } catch (IllegalStateException damaged) {
      return false;
    }
  }
}
