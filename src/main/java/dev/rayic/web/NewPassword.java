package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.core.SetupException;

/** A password that is typed twice. */
final class NewPassword {
  private NewPassword() {}

  static String of(String typed, String again) {
    if (!typed.equals(again)) {
      throw new SetupException(text("app.passwords-differ"));
    }
    return typed;
  }
}
