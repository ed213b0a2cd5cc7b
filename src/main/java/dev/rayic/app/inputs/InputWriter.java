package dev.rayic.app.inputs;

/** Changes files of the data folder. A failure is a {@code Refusal}. */
public interface InputWriter {
  void save(String path, byte[] bytes);

  /** Sets a file aside, so that no run reads it. */
  void remove(String path);
}
