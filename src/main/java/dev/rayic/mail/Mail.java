package dev.rayic.mail;

import java.util.Map;

/**
 * A message in plain text, so that nothing in it can be taken for markup.
 *
 * @param csvFiles the attachments, by their names
 */
public record Mail(String subject, String body, Map<String, String> csvFiles) {}
