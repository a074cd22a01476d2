package dev.ballast.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A workbench for one person, to which a test adds the life example. */
abstract class OneQuarter {
  static final String DATA = Served.LIFE + "/data";
  static final String SETTINGS = DATA + "/settings";
  static final String DROP = "Drop your exports";

  @TempDir Path home;
  Served served;
  Client client;
  Path folder;

  @BeforeEach
  void start() {
    served = Served.alone(home);
    folder = Served.folderOfLife(home);
  }

  @AfterEach
  void stop() {
    served.close();
  }

  /** Adds it through the first page, and waits for its close. */
  void addAndClose() {
    client = served.withLife();
  }

  /** Adds only its files, which is much quicker. */
  void addFiles() {
    Served.placeLife(home);
    client = served.client();
  }

  static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}
