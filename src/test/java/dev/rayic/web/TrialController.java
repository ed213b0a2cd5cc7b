package dev.rayic.web;

import dev.rayic.app.approval.Accounts.Role;
import jakarta.servlet.http.HttpSession;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RestController;

/** A controller that nothing lists. The desk of the tests finds it on the class path. */
@RestController
class TrialController {
  @GetMapping("/trial")
  @Needs(Role.PREPARER)
  String marked() {
    return "found";
  }

  @RequestMapping(
      path = "/trial/forgotten",
      method = {RequestMethod.GET, RequestMethod.POST})
  String forgotten() {
    return "reached";
  }

  /** Lets this login idle for only a second, and says how many it had. */
  @GetMapping("/trial/impatient")
  @Needs(Role.VIEWER)
  String impatient(HttpSession session) {
    int seconds = session.getMaxInactiveInterval();
    session.setMaxInactiveInterval(1);
    return String.valueOf(seconds);
  }
}
