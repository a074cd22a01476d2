package dev.ballast.table;

import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Tells a workbook's format by its content, because exports often have the wrong suffix. */
final class WorkbookFormats {
  private static final Pattern MARKUP =
      Pattern.compile("(?is)\\W*<(\\?xml|!doctype|html|table|meta|head)\\b.*");
  private static final int START = 200;

  private WorkbookFormats() {}

  /** Empty for a text file. */
  static Optional<Workbook> open(Content file) {
    if (file.isCompoundFile()) {
      return Optional.of(Xls.open(file));
    }
    if (file.isZip()) {
      return Optional.of(unzip(file));
    }
    if (MARKUP
        .matcher(
            new String(
                file.bytes(), 0, Math.min(START, file.bytes().length), StandardCharsets.ISO_8859_1))
        .matches()) {
      throw otherFormat(file, "a web page or an XML document");
    }
    if (file.hasSuffix(".xlsx") || file.hasSuffix(".xlsm") || file.hasSuffix(".xlsb")) {
      throw new Refusal(
          Location.of(file.name()),
          "is named as a workbook, but is not one. If it is text, give it the suffix .csv."
              + " Otherwise save or download it again.");
    }
    return Optional.empty();
  }

  private static Workbook unzip(Content file) {
    try (ZipFile zip = Archive.open(file)) {
      if (zip.getEntry("xl/workbook.bin") != null) {
        return Xlsb.open(file);
      }
      if (zip.getEntry("[Content_Types].xml") == null) {
        throw otherFormat(
            file, zip.getEntry("content.xml") == null ? "a zip file" : "an OpenDocument file");
      }
    } catch (IOException e) {
      throw damaged(file.name());
    }
    return Xlsx.open(file);
  }

  static Refusal otherFormat(Content file, String format) {
    return new Refusal(
        Location.of(file.name()),
        "is "
            + format
            + ", which Ballast does not read as a table. Save the table as .xlsx or .csv.");
  }

  static Refusal damaged(String name) {
    return new Refusal(
        Location.of(name),
        "is not a readable workbook. It may be cut short: save or download it again.");
  }
}
