package dev.rayic.web;

import dev.rayic.app.approval.Accounts;
import dev.rayic.core.Names;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;

/**
 * Checks a password, and pauses a name after several wrong ones. Each further one doubles the
 * pause.
 */
final class LoginCheck implements AuthenticationManager {
  private static final int FREE_TRIES = 5;
  private static final Duration FIRST_PAUSE = Duration.ofSeconds(30);
  private static final int MOST_DOUBLINGS = 5;
  private static final int MOST_NAMES = 10_000;

  /** They were tried against one password, so a reset ends the pause. */
  private record Failures(String passwordHash, int count, Instant pausedUntil) {}

  private final Accounts accounts;
  private final InstantSource clock;
  private final Map<String, Failures> failures = new HashMap<>();

  LoginCheck(Accounts accounts, InstantSource clock) {
    this.accounts = accounts;
    this.clock = clock;
  }

  @Override
  public Authentication authenticate(Authentication attempt) {
    return check(attempt.getName(), String.valueOf(attempt.getCredentials()));
  }

  /** One at a time, so that guesses sent together are counted too. */
  synchronized Authentication check(String typedName, String password) {
    String name = Names.key(typedName.substring(0, Math.min(50, typedName.length())));
    String hash = accounts.find(name).map(Accounts.Account::passwordHash).orElse("");
    Failures before =
        Optional.ofNullable(failures.get(name))
            .filter(earlier -> earlier.passwordHash().equals(hash))
            .orElse(new Failures(hash, 0, Instant.MIN));
    if (clock.instant().isBefore(before.pausedUntil())) {
      throw new LockedException("paused");
    }
    Accounts.Account account = accounts.logIn(name, password).orElse(null);
    if (account == null) {
      if (failures.size() >= MOST_NAMES) {
        failures
            .keySet()
            .retainAll(
                accounts.all().stream()
                    .map(each -> Names.key(each.name()))
                    .collect(Collectors.toSet()));
      }
      int beyond = before.count() + 1 - FREE_TRIES;
      Duration pause =
          FIRST_PAUSE.multipliedBy(1L << Math.min(MOST_DOUBLINGS, Math.max(0, beyond)));
      Instant until = beyond < 0 ? Instant.MIN : clock.instant().plus(pause);
      failures.put(name, new Failures(hash, before.count() + 1, until));
      throw new BadCredentialsException("wrong");
    }
    failures.remove(name);
    return UsernamePasswordAuthenticationToken.authenticated(
        account,
        null,
        AuthorityUtils.createAuthorityList(
            Arrays.stream(Accounts.Role.values()).filter(account::may).map(Enum::name).toList()));
  }
}
