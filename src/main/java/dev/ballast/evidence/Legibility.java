package dev.ballast.evidence;

import static java.util.Objects.requireNonNull;

import dev.ballast.doubt.Reasons;
import dev.ballast.model.Problems;
import dev.ballast.report.pdf.PdfContents;
import dev.ballast.table.Bundle;
import dev.ballast.table.Content;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Tells a document from a file that is blank or broken. The reasons quote no library's message, as
 * they are printed in the pack and must come out the same when it is verified.
 */
final class Legibility {
  /** A shorter text may be a mere placeholder, such as "TODO". */
  private static final int SHORT_TEXT = 100;

  private static final int SHORTEST_TEXT = 5;

  private static final Pattern BODY =
      Pattern.compile(
          "word/document\\d*\\.xml|xl/worksheets/[^/]+\\.xml|ppt/slides/[^/]+\\.xml|content\\.xml");
  private static final Pattern PICTURE =
      Pattern.compile("(\\w+/(media|embeddings)|Pictures)/.+|word/afchunk.*");

  private Legibility() {}

  /** Why a file is no document, in words that follow its name; empty if it is one. */
  static Optional<String> fault(Content file) {
    if (file.hasSuffix(".pdf")) {
      return PdfContents.fault(file.bytes());
    }
    if (hasSuffix(file, "docx docm xlsx xlsm pptx pptm odt ods odp")) {
      return officeFault(file);
    }
    if (file.isZip() || file.hasSuffix(".zip")) {
      return parts(file)
          .map(
              parts ->
                  unless(
                      parts.values().stream().anyMatch(part -> part.length > 0), "is an empty zip"))
          .orElse(Optional.of("does not open as a zip"));
    }
    if (hasSuffix(file, "png jpg jpeg gif tif tiff bmp")) {
      return unless(isPicture(file.bytes()), "does not open as a picture");
    }
    if (file.isCompoundFile()) {
      return unless(file.opensAsCompoundFile(), "does not open as an Office file");
    }
    String text =
        hasSuffix(file, "htm html xml") ? file.text().replaceAll("<[^<>]*>", " ") : file.text();
    if (text.codePoints().noneMatch(Character::isLetterOrDigit)) {
      return Optional.of("holds no text");
    }
    int length = text.strip().length();
    return unless(
        length >= SHORT_TEXT || (length >= SHORTEST_TEXT && Reasons.isReason(text)),
        "holds only a placeholder");
  }

  private static Optional<String> officeFault(Content file) {
    if (file.isCompoundFile()) {
      return Optional.of("is locked with a password, or is not what its suffix says");
    }
    Map<String, byte[]> parts = parts(file).orElse(Map.of());
    List<String> bodies = parts.keySet().stream().filter(BODY.asMatchPredicate()).toList();
    boolean filled = parts.keySet().stream().anyMatch(PICTURE.asMatchPredicate());
    Optional<String> broken = Optional.of("does not open as an Office file");
    try {
      for (String body : bodies) {
        filled |= hasText(requireNonNull(parts.get(body)));
      }
    } catch (SAXException | IOException e) {
      return broken;
    }
    return bodies.isEmpty() ? broken : unless(filled, "is blank");
  }

  private static Optional<Map<String, byte[]>> parts(Content zip) {
    return new Problems().attempt(() -> Bundle.read(zip));
  }

  private static boolean hasText(byte[] xml) throws SAXException, IOException {
    class TextFinder extends DefaultHandler {
      boolean found;

      @Override
      public void characters(char[] text, int start, int length) {
        found = found || !new String(text, start, length).isBlank();
      }
    }
    TextFinder finder = new TextFinder();
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.newSAXParser().parse(new ByteArrayInputStream(xml), finder);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("Java's own parser has this feature", e);
    }
    return finder.found;
  }

  /** Reads the header alone, because Java cannot decode every scanner's colours. */
  private static boolean isPicture(byte[] bytes) {
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        return false;
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in);
        return reader.getWidth(0) > 0;
      } finally {
        reader.dispose();
      }
    } catch (IOException | RuntimeException e) {
      return false;
    }
  }

  private static boolean hasSuffix(Content file, String suffixes) {
    return Arrays.stream(suffixes.split(" ")).anyMatch(suffix -> file.hasSuffix("." + suffix));
  }

  private static Optional<String> unless(boolean sound, String fault) {
    return sound ? Optional.empty() : Optional.of(fault);
  }
}
