package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.report.html.Shown;
import dev.rayic.workspace.Failure;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.List;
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

  @Shown("desk/error")
  record Page(List<Text> reasons) {}

  @ExceptionHandler({Exception.class, OutOfMemoryError.class})
  ResponseEntity<String> failed(Throwable thrown, HttpServletRequest request) {
    if (thrown instanceof ErrorResponse
        || thrown instanceof TypeMismatchException
        || thrown instanceof MultipartException) {
      return byStatus(
          thrown instanceof ErrorResponse known ? known.getStatusCode() : HttpStatus.BAD_REQUEST,
          request);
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
    // A body that is too large or damaged would fail again at the first parameter that is asked
    // for.
    Visit visit =
        new Visit(
            desk,
            request.getMethod().equals("GET") && request.getContentType() == null
                ? request
                : new HttpServletRequestWrapper(request) {
                  @Override
                  public @Nullable String getParameter(String name) {
                    return null;
                  }
                });
    return visit.page(status, null, text("web.could-not-be-done"), new Page(reasons));
  }
}
