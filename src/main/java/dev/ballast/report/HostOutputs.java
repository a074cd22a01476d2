package dev.ballast.report;

import dev.ballast.figure.Result;
import dev.ballast.model.Refusal;
import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Collects the files of the {@link ReportWriter}s that the thread's class loader finds. */
public final class HostOutputs {
  /**
   * File names that are safe on every system. Windows drops a final dot, and reserves some names
   * for devices.
   */
  private static final Pattern FILE_NAME =
      Pattern.compile(
          "(?!(con|prn|aux|nul|com\\d|lpt\\d) *(\\.|$))[a-z0-9]([a-z0-9._ -]{0,98}[a-z0-9])?",
          Pattern.CASE_INSENSITIVE);

  private HostOutputs() {}

  /**
   * The writers' files, sorted by writer and file name so that the class path's order has no
   * effect.
   */
  public static Map<String, byte[]> of(Result result, Collection<String> builtIn) {
    // Many file systems are not case-sensitive.
    Map<String, String> owners = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    builtIn.forEach(name -> owners.put(name, "Ballast"));
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (ReportWriter writer : writers()) {
      String type = writer.getClass().getName();
      filesOf(writer, result)
          .forEach(
              (name, bytes) -> {
                if (!FILE_NAME.matcher(name).matches()) {
                  throw refusal(
                      type,
                      "gives a file named '%s'. Use a plain file name with no folder: at most 100 ASCII letters, digits, dots, hyphens, underscores and spaces, with a letter or digit at each end, and not a device's name."
                          .formatted(name));
                }
                String owner = owners.putIfAbsent(name, type);
                if (owner != null) {
                  throw refusal(
                      type,
                      "gives %s, which %s writes already. Choose another name."
                          .formatted(name, owner));
                }
                files.put(name, bytes);
              });
    }
    return files;
  }

  private static List<ReportWriter> writers() {
    try {
      return ServiceLoader.load(ReportWriter.class).stream()
          .sorted(Comparator.comparing(provider -> provider.type().getName()))
          .map(ServiceLoader.Provider::get)
          .toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      Refusal refusal =
          new Refusal(
              "A report writer cannot be loaded, so nothing was written: %s. Check META-INF/services/%s."
                  .formatted(e.getMessage(), ReportWriter.class.getName()));
      refusal.initCause(e);
      throw refusal;
    }
  }

  private static Map<String, byte[]> filesOf(ReportWriter writer, Result result) {
    try {
      Map<String, byte[]> files = new TreeMap<>();
      writer.files(result).forEach((name, bytes) -> files.put(name, bytes.clone()));
      return files;
    } catch (IOException | RuntimeException | LinkageError e) {
      Refusal refusal = refusal(writer.getClass().getName(), "failed: " + e);
      refusal.initCause(e);
      throw refusal;
    }
  }

  private static Refusal refusal(String type, String fault) {
    return new Refusal("Nothing was written, because the report writer " + type + " " + fault);
  }
}
