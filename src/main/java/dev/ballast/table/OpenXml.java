package dev.ballast.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;

/** Opens the package of an .xlsx or .xlsb file in memory, within the limits on its size. */
final class OpenXml {
  /** Strict Open XML differs from the usual kind in its namespaces, which POI does not know. */
  private static final Map<String, String> STRICT =
      Map.of(
          "http://purl.oclc.org/ooxml/officeDocument/relationships",
          "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
          "http://purl.oclc.org/ooxml/spreadsheetml/main",
          "http://schemas.openxmlformats.org/spreadsheetml/2006/main");

  private OpenXml() {}

  static OPCPackage open(Content file) throws IOException, OpenXML4JException {
    ZipFile zip = Archive.open(file);
    ZipArchiveEntry root = zip.getEntry("_rels/.rels");
    boolean strict = root != null && text(zip, root).contains("purl.oclc.org/ooxml");
    return OPCPackage.open(
        new ZipFileZipEntrySource(zip) {
          @Override
          public InputStream getInputStream(ZipArchiveEntry entry) throws IOException {
            // Sheets are large, and are read by their elements' local names.
            if (!strict || entry.getName().matches(".*worksheets/[^/]*\\.xml")) {
              return Archive.unpack(zip, entry);
            }
            String part = text(zip, entry);
            for (Map.Entry<String, String> namespace : STRICT.entrySet()) {
              part = part.replace(namespace.getKey(), namespace.getValue());
            }
            return new ByteArrayInputStream(part.getBytes(StandardCharsets.ISO_8859_1));
          }
        });
  }

  private static String text(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    try (InputStream in = Archive.unpack(zip, entry)) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    }
  }
}
