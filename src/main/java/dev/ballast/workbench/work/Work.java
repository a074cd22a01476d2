package dev.ballast.workbench.work;

import java.nio.file.Path;

/**
 * Something that takes too long for a request.
 *
 * @param folder where its outcome is kept, which also identifies it
 * @param basis changes whenever anything that it depends on does
 * @param slow whether it takes so long that closes must not queue behind it
 */
public record Work(Path folder, String basis, boolean slow, Body body) {
  public interface Body {
    /** Writes the files into an empty folder, and returns a sentence for the user, or nothing. */
    String run(Path out, Job job);
  }
}
