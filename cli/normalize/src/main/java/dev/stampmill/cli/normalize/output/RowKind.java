package dev.stampmill.cli.normalize.output;

/** The two outputs of a run. */
public enum RowKind {
  EVENTS("events"),
  DEAD_LETTERS("dead-letters");

  private final String folderName;

  RowKind(String folderName) {
    this.folderName = folderName;
  }

  /** The name of its folder, which is also part of its sink's id in checkpoints. */
  public String folderName() {
    return folderName;
  }
}
