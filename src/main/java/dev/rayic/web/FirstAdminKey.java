package dev.rayic.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * The secret in the link that makes the first admin. It is kept in memory alone, and opens once.
 */
final class FirstAdminKey {
  private @Nullable String key;

  synchronized String issue() {
    byte[] secret = new byte[24];
    new SecureRandom().nextBytes(secret);
    key = HexFormat.of().formatHex(secret);
    return key;
  }

  synchronized boolean fits(String given) {
    return key != null && MessageDigest.isEqual(key.getBytes(UTF_8), given.getBytes(UTF_8));
  }

  /** Says whether it fitted. Work that throws leaves the key unspent. */
  synchronized boolean spend(String given, Runnable work) {
    if (!fits(given)) {
      return false;
    }
    work.run();
    key = null;
    return true;
  }
}
