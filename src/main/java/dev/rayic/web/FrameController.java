package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.report.html.Shown;
import dev.rayic.report.html.Templates;
import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The login page, and the style and the script that every page has. */
@RestController
class FrameController {
  private final String style = Templates.asset("desk/style");
  private final String script = Templates.asset("desk/script");

  @Shown("desk/login")
  @Help("desk#accounts")
  record Page(boolean wrong, boolean paused, boolean ended) {}

  @GetMapping("/login")
  ResponseEntity<String> login(Visit visit, @RequestParam Map<String, String> flags) {
    return visit.page(
        text("web.log-in"),
        new Page(
            flags.containsKey("wrong"),
            flags.containsKey("paused"),
            LoginDetour.lostForm(visit.session())));
  }

  @GetMapping(path = "/desk.css", produces = "text/css;charset=UTF-8")
  String style() {
    return style;
  }

  @GetMapping(path = "/desk.js", produces = "text/javascript;charset=UTF-8")
  String script() {
    return script;
  }
}
