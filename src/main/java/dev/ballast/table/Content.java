package dev.ballast.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.jspecify.annotations.Nullable;

/** A file's name and bytes, read once so that what is hashed is what is used. */
public final class Content {

  private static final String BUILT_IN = "/dev/ballast/builtin/";

  private final String name;
  private final byte[] bytes;
  private @Nullable Source source;
  private @Nullable Charset charset;
  private @Nullable Workbook workbook;
  private @Nullable ByteSurvey survey;

  private Content(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  public static Content of(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new Refusal(Location.of(file.toString()), "is a folder, where a file is needed.");
      }
      if (!Files.isRegularFile(file) && Files.exists(file)) {
        throw new IOException("it is not an ordinary file");
      }
      if (Files.size(file) > Limits.FILE_BYTES) {
        throw Limits.tooLarge(file.toString());
      }
      String name = String.valueOf(file.getFileName());
      // Check the row limit first, so that the user is not told to add memory for a table that
      // would be refused anyway.
      if (Files.size(file) > Runtime.getRuntime().maxMemory() / 4) {
        try (InputStream in = Files.newInputStream(file)) {
          Limits.checkRows(name, in);
        }
      }
      return new Content(name, Files.readAllBytes(file));
    } catch (IOException e) {
      throw new Refusal(Location.of(file.toString()), "cannot be read: " + reason(e) + ".");
    }
  }

  /** The bytes are not copied, and must not be changed. */
  public static Content of(String name, byte[] bytes) {
    return new Content(name, bytes);
  }

  static Content of(String name, InputStream in) throws IOException {
    return new Content(name, in.readAllBytes());
  }

  /** A file that ships inside the jar, such as {@code rules/common/mcr.drl}. */
  public static Optional<Content> builtIn(String path) {
    try (InputStream in = Content.class.getResourceAsStream(BUILT_IN + path)) {
      return in == null ? Optional.empty() : Optional.of(of(path, in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The project's version, which the build writes into {@code version.txt}. */
  public static String version() {
    return builtIn("version.txt").orElseThrow().text().strip();
  }

  /** Reads a built-in index file. Indexes are used instead of listing the jar's folders. */
  public static List<String> builtInIndex(String path) {
    return builtIn(path).orElseThrow().indexLines();
  }

  /** The lines that are neither blank nor comments. */
  public List<String> indexLines() {
    return text().lines().filter(line -> !line.isBlank() && !line.startsWith("#")).toList();
  }

  /** Why a file operation failed, in words for the user. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (e instanceof FileAlreadyExistsException exists) {
      return "the file " + exists.getFile() + " is in the way";
    }
    return e instanceof FileSystemException failure && failure.getReason() != null
        ? failure.getReason()
        : String.valueOf(e.getMessage());
  }

  public String name() {
    return name;
  }

  public Source source() {
    if (source == null) {
      source = Source.of(name, bytes);
    }
    return source;
  }

  public boolean hasSuffix(String suffix) {
    return name.toLowerCase(Locale.ROOT).endsWith(suffix);
  }

  public String text() {
    StringWriter text = new StringWriter();
    try (Reader reader = reader()) {
      reader.transferTo(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** The text after any byte-order mark. */
  public Reader reader() {
    return readerFrom(startsWith(0xEF, 0xBB) ? 3 : 0);
  }

  /** The text from this byte on, which must start a character. */
  Reader readerFrom(int start) {
    return new InputStreamReader(
        new ByteArrayInputStream(bytes, start, bytes.length - start), charset());
  }

  /** Whether each byte that looks like a line break is one, which is not so in UTF-16. */
  boolean hasOneByteBreaks() {
    return !charset().name().startsWith("UTF-16");
  }

  boolean isAscii() {
    return hasOneByteBreaks() && survey().isAscii();
  }

  private Charset charset() {
    if (charset == null) {
      charset = detectCharset();
    }
    return charset;
  }

  public boolean isZip() {
    return startsWith('P', 'K') && bytes.length > 2 && bytes[2] == 3;
  }

  /** Whether it starts like an .xls file, or like an encrypted workbook. */
  public boolean isCompoundFile() {
    return startsWith(0xD0, 0xCF);
  }

  /** Whether it is a whole file in Office's older format, such as .doc or .xls. */
  public boolean opensAsCompoundFile() {
    try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
      return !file.getRoot().isEmpty();
    } catch (IOException | RuntimeException e) {
      return false;
    }
  }

  /** The workbook in this file, opened once for all its sheets; empty for a text file. */
  public Optional<Workbook> workbook() {
    if (workbook == null) {
      workbook = WorkbookFormats.open(this).orElse(null);
    }
    return Optional.ofNullable(workbook);
  }

  void checkRows() {
    if (survey().controls() <= Limits.ROWS) {
      return;
    }
    try {
      Limits.checkRows(name, new ByteArrayInputStream(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Detects UTF-16 by its byte-order mark or zero bytes. Otherwise uses UTF-8 if valid, or else
   * Excel's Windows code page.
   */
  private Charset detectCharset() {
    if (startsWith(0xFF, 0xFE) || startsWith(0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
      return bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    if (survey().isAscii()) {
      return UTF_8;
    }
    try (Reader strict =
        new InputStreamReader(new ByteArrayInputStream(bytes), UTF_8.newDecoder())) {
      strict.transferTo(Writer.nullWriter());
      return UTF_8;
    } catch (IOException notUtf8) {
      return Charset.forName("windows-1252");
    }
  }

  private ByteSurvey survey() {
    if (survey == null) {
      survey = ByteSurvey.of(bytes);
    }
    return survey;
  }

  /** Returns the array itself rather than a copy, because inputs can be large. */
  public byte[] bytes() {
    return bytes;
  }

  private boolean startsWith(int first, int second) {
    return bytes.length >= 2 && (bytes[0] & 0xFF) == first && (bytes[1] & 0xFF) == second;
  }
}
