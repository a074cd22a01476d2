package dev.ballast.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A file's name and bytes, read once so that what is hashed is what is used. */
public final class Content {
  /** Far above any real input, and below what one array can hold. */
  public static final int MOST_BYTES = 1 << 30;

  private static final String BUILT_IN = "/dev/ballast/builtin/";

  private final String name;
  private final byte[] bytes;

  private Content(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  public static Content of(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new Refusal(Location.of(file.toString()), "is a folder, where a file is needed.");
      }
      try (InputStream in = Files.newInputStream(file)) {
        return of(String.valueOf(file.getFileName()), in);
      }
    } catch (IOException e) {
      throw new Refusal(Location.of(file.toString()), "cannot be read: " + reason(e) + ".");
    }
  }

  public static Content of(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MOST_BYTES);
    if (in.read() >= 0) {
      throw new Refusal(Location.of(name), "is larger than 1 GB, the most that Ballast reads.");
    }
    return new Content(name, bytes);
  }

  /** A file that ships inside the jar, such as {@code rules/common/mcr.drl}. */
  public static Optional<Content> builtIn(String path) {
    try (InputStream in = Content.class.getResourceAsStream(BUILT_IN + path)) {
      return in == null ? Optional.empty() : Optional.of(of(path, in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The lines of a built-in list of contents, which stands in for listing a folder of the jar. */
  public static List<String> builtInIndex(String path) {
    return builtIn(path)
        .orElseThrow()
        .text()
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .toList();
  }

  /** Why a file operation failed, in words for the user. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (e instanceof java.nio.file.FileAlreadyExistsException exists) {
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
    return Source.of(name, bytes);
  }

  public boolean hasSuffix(String suffix) {
    return name.toLowerCase(Locale.ROOT).endsWith(suffix);
  }

  /** UTF-16 by its byte-order mark, else UTF-8, else the Windows code page that Excel saves in. */
  public String text() {
    if (startsWith(0xFF, 0xFE) || startsWith(0xFE, 0xFF)) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    String text;
    try {
      text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      text = new String(bytes, Charset.forName("windows-1252"));
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Not a copy: inputs can be large. */
  byte[] bytes() {
    return bytes;
  }

  private boolean startsWith(int first, int second) {
    return bytes.length >= 2 && (bytes[0] & 0xFF) == first && (bytes[1] & 0xFF) == second;
  }
}
