package dev.ballast.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Seeded damage to files, of the kinds that typing, exports and downloads do. */
public final class Mutations {
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "-0",
          "-1",
          "1",
          "2",
          "0.5",
          "-0.999",
          "7",
          "13",
          "149.9",
          "150",
          "151",
          "1000",
          "1e-9",
          "1e-320",
          "1e14",
          "-1e14",
          "1e308",
          "1e999",
          "2147483647",
          "2147483648",
          "100%",
          "-100%",
          "99999bp");
  private static final List<String> WORDS =
      List.of(
          "",
          " ",
          "-",
          "%",
          "NaN",
          "Infinity",
          "#N/A",
          "n/a",
          "null",
          "yes",
          "1,5",
          "\"",
          "%s",
          "a.b",
          "_",
          "EUR",
          "USD",
          "XXX",
          "IT",
          "É",
          "\0",
          "..",
          "[]",
          "{}",
          "[1, 2]",
          "{a: 1}",
          "*a",
          "0000-01-01",
          "1900-02-29",
          "2025-12-31",
          "2026-01-01",
          "2175-12-31",
          "9999-12-31",
          "+999999999-12-31",
          "x".repeat(40_000));
  private static final Pattern TEXT_VALUE = Pattern.compile("(?m)(?:^|(?<=,)|(?<=: ))[^,:#\\n]*");
  private static final Pattern XML_VALUE = Pattern.compile("(?<=<[vt]>)[^<]*");
  private static final Pattern XML_ATTRIBUTE =
      Pattern.compile("(?<= (?:r|t|ref|name|r:id|Target|count|uniqueCount)=\")[^\"]*");
  private static final Pattern XML_ELEMENT =
      Pattern.compile("<(c|row|si|sheet)\\b[^>]*?(?:/>|>.*?</\\1>)");

  private final Random random;
  private final List<String> steps = new ArrayList<>();

  public Mutations(long seed) {
    // Neighbouring seeds would give the same first draw.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  public <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  public boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  /** Damages a CSV or YAML file, mostly so that it still parses. */
  public byte[] text(String name, byte[] bytes) {
    steps.add(name);
    random.setSeed(random.nextLong() + name.hashCode());
    String text = new String(bytes, UTF_8);
    return switch (random.nextInt(12)) {
      case 0 -> bytes(bytes);
      case 1, 2 -> lines(text).getBytes(UTF_8);
      case 3, 4 -> column(text).getBytes(UTF_8);
      default -> replace(text, TEXT_VALUE).getBytes(UTF_8);
    };
  }

  /** Damages one part of a workbook, and leaves the zip around it sound. */
  public byte[] workbook(byte[] workbook, Predicate<String> parts) throws IOException {
    return member(
        workbook,
        parts,
        part -> {
          String xml = new String(part, UTF_8);
          return switch (random.nextInt(8)) {
            case 0 -> bytes(part);
            case 1, 2 -> replace(xml, XML_ATTRIBUTE).getBytes(UTF_8);
            case 3 -> replace(xml, XML_ELEMENT).getBytes(UTF_8);
            default -> replace(xml, XML_VALUE).getBytes(UTF_8);
          };
        });
  }

  /** A change to a file's bytes. */
  public interface Change {
    byte[] of(byte[] bytes) throws IOException;
  }

  /** Changes one of a zip's members. */
  public byte[] member(byte[] zip, Predicate<String> wanted, Change change) throws IOException {
    ByteArrayOutputStream result = new ByteArrayOutputStream();
    try (ZipFile in = ZipFile.builder().setByteArray(zip).get();
        ZipArchiveOutputStream out = new ZipArchiveOutputStream(result)) {
      out.setLevel(1);
      List<ZipArchiveEntry> entries = Collections.list(in.getEntries());
      ZipArchiveEntry chosen =
          oneOf(entries.stream().filter(entry -> wanted.test(entry.getName())).toList());
      steps.add(chosen.getName());
      for (ZipArchiveEntry entry : entries) {
        if (entry.equals(chosen)) {
          out.putArchiveEntry(new ZipArchiveEntry(entry.getName()));
          out.write(change.of(in.getInputStream(entry).readAllBytes()));
          out.closeArchiveEntry();
        } else {
          out.addRawArchiveEntry(entry, in.getRawInputStream(entry));
        }
      }
    }
    return result.toByteArray();
  }

  /** Cuts a file short or changes a byte, often near its end, where a zip has its directory. */
  public byte[] bytes(byte[] bytes) {
    int at =
        bytes.length
            - 1
            - random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 200));
    if (oneIn(4)) {
      steps.add("cut at byte " + at);
      return Arrays.copyOf(bytes, at);
    }
    byte[] changed = bytes.clone();
    changed[at] = (byte) random.nextInt(256);
    steps.add("byte " + at + " is " + changed[at]);
    return changed;
  }

  private String lines(String text) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    int at = early(lines.size());
    switch (random.nextInt(4)) {
      case 0 -> {
        steps.add("ends before line " + (at + 1));
        lines.subList(at, lines.size()).clear();
      }
      case 1 -> {
        steps.add("repeats line " + (at + 1));
        lines.add(at, lines.get(at));
      }
      case 2 -> {
        String start = lines.get(at).split(",", -1)[0];
        steps.add("lacks the lines that start with '" + start + "'");
        lines.removeIf(line -> line.startsWith(start));
      }
      default -> steps.add("lacks the line '" + lines.remove(at) + "'");
    }
    return String.join("\n", lines) + "\n";
  }

  private String column(String text) {
    List<String[]> rows = text.lines().map(line -> line.split(",", -1)).toList();
    int column = random.nextInt(rows.get(0).length);
    String value = oneOf(oneIn(4) ? WORDS.subList(0, 20) : NUMBERS);
    steps.add("all of column " + (column + 1) + " is '" + value + "'");
    rows.stream()
        .skip(1)
        .filter(row -> column < row.length && !row[column].isEmpty())
        .forEach(row -> row[column] = value);
    return rows.stream().map(row -> String.join(",", row) + "\n").collect(joining());
  }

  private String replace(String text, Pattern pattern) {
    List<MatchResult> found = pattern.matcher(text).results().toList();
    if (found.isEmpty()) {
      steps.add("is empty");
      return "";
    }
    MatchResult old = found.get(early(found.size()));
    boolean numeric = old.group().matches("-?[\\d.]+(%|bp)? *");
    String value =
        switch (random.nextInt(6)) {
          case 0 -> oneOf(WORDS);
          case 1 -> oneOf(found).group();
          default ->
              numeric || old.group().isEmpty()
                  ? oneOf(NUMBERS)
                  : oneOf(
                      random.nextBoolean()
                          ? WORDS
                          : found.stream().map(MatchResult::group).distinct().toList());
        };
    steps.add(
        "after '%s', '%.40s' is '%.40s'"
            .formatted(
                text.substring(Math.max(old.start() - 40, 0), old.start()).replace('\n', ' '),
                old.group(),
                value));
    return text.substring(0, old.start())
        + value
        + (old.group().endsWith(" ") ? " " : "")
        + text.substring(old.end());
  }

  /** Headings and settings come first, and are few among the rest. */
  private int early(int size) {
    return random.nextInt(oneIn(3) ? size / 10 + 1 : size);
  }

  /** What was done. */
  @Override
  public String toString() {
    return String.join(": ", steps);
  }
}
