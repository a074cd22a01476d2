package dev.ballast.ledger;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/**
 * Lends H2 a file that is already open, under a name that is used only once. H2 then reads the very
 * file that was checked, even if a writer has replaced it since. And the owner can close the file,
 * which H2 leaves open and locked when it fails on a damaged one.
 */
final class H2Channel implements AutoCloseable {
  private static final String SCHEME = "ballast";
  private static final Map<String, FileChannel> LENT = new ConcurrentHashMap<>();
  private static final AtomicLong LOANS = new AtomicLong();

  static {
    FilePath.register(new Lent());
  }

  private final String ending = ".loan-" + LOANS.incrementAndGet();

  H2Channel(FileChannel file) {
    LENT.put(ending + LedgerPaths.SUFFIX, file);
  }

  /** The name to open in place of this database's own. */
  String nameFor(String database) {
    return SCHEME + ":" + database + ending;
  }

  @Override
  public void close() {
    LENT.remove(ending + LedgerPaths.SUFFIX);
  }

  /** Public because H2 creates its instances by reflection. */
  public static final class Lent extends FilePathWrapper {
    @Override
    public String getScheme() {
      return SCHEME;
    }

    @Override
    public boolean exists() {
      return LENT.containsKey(key()) || super.exists();
    }

    @Override
    public FileChannel open(String mode) throws IOException {
      FileChannel file = LENT.get(key());
      if (file == null) {
        throw new NoSuchFileException(name);
      }
      return file;
    }

    private String key() {
      return name.substring(Math.max(0, name.lastIndexOf(".loan-")));
    }
  }
}
