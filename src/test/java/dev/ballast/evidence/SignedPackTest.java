package dev.ballast.evidence;

import static dev.ballast.evidence.Holder.AUTHORITY;
import static dev.ballast.evidence.Holder.NOW;
import static dev.ballast.evidence.Holder.SIGNER;
import static dev.ballast.evidence.Holder.YEAR;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ballast.report.pdf.PdfSignature;
import dev.ballast.table.Bundle;
import dev.ballast.table.Content;
import dev.ballast.testing.Command;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SignatureException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class SignedPackTest {
  private static final Holder ROOT = Holder.selfSigned("Root", AUTHORITY);
  private static final Holder OFFICE = ROOT.certify("Office", AUTHORITY);
  private static final Holder ANNA =
      OFFICE.certify("Anna", Holder.keys("RSA", 2048), SIGNER, NOW.plus(YEAR));
  private static final Holder BEN = OFFICE.certify("Ben", SIGNER);

  @TempDir static Path folder;
  private static Map<String, byte[]> unsigned;
  private static Map<String, byte[]> signed;

  @BeforeAll
  static void signTheSmallCasesPack() throws IOException {
    unsigned =
        Pack.of(Packs.smallCase(folder.resolve("case")), null, null, null, Packs.ENGINE).files();
    signed = ANNA.key().sign(unsigned);
    Files.writeString(folder.resolve("root.pem"), ROOT.pem());
  }

  @Test
  void itVerifiesAndSaysWhatWasNotChecked() throws IOException {
    Path zip = Files.write(folder.resolve("signed.zip"), Bundle.write("signed.zip", signed));
    Command verify = Command.run("verify", zip, "--trust", folder.resolve("root.pem"));
    assertThat(verify.status()).as(verify.out() + verify.err()).isZero();
    assertThat(verify.out())
        .contains("CN=Anna", "CN=Root", Entries.sha256(ANNA.der()), "revoked", "time of signing")
        .doesNotContain("--trust", "ledger");
  }

  @Test
  void signingChangesOnlyThePdfAndTheManifest() {
    assertThat(
            signed.keySet().stream()
                .filter(path -> !Arrays.equals(signed.get(path), unsigned.get(path))))
        .containsExactly(Pack.PDF, Manifest.FILE, Manifest.SIGNATURE);
    assertThat(signed.get(Pack.PDF)).startsWith(unsigned.get(Pack.PDF));
  }

  @ParameterizedTest
  @ValueSource(strings = {"RSA", "EC"})
  void opensslAcceptsTheManifestsSignature(String kind, @TempDir Path unpacked) throws Exception {
    assumeInstalled("openssl");
    Map<String, byte[]> files = kind.equals("RSA") ? signed : BEN.key().sign(unsigned);
    Files.write(unpacked.resolve(Manifest.FILE), files.get(Manifest.FILE));
    Files.write(unpacked.resolve(Manifest.SIGNATURE), files.get(Manifest.SIGNATURE));
    Files.writeString(unpacked.resolve("trusted.pem"), ROOT.pem());
    Object[] command = commandInTheManual("openssl cms -verify");
    Command good = Command.process(unpacked, command);
    assertThat(good.status()).as(good.err()).isZero();

    Files.writeString(unpacked.resolve("trusted.pem"), (kind.equals("RSA") ? ANNA : BEN).pem());
    assertThat(Command.process(unpacked, command).status()).isZero();
    Files.writeString(unpacked.resolve("trusted.pem"), Holder.selfSigned("Root", AUTHORITY).pem());
    assertThat(Command.process(unpacked, command).status()).isNotZero();

    Files.writeString(unpacked.resolve("trusted.pem"), ROOT.pem());
    Files.write(unpacked.resolve(Manifest.FILE), unsigned.get(Manifest.FILE));
    assertThat(Command.process(unpacked, command).status()).isNotZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"RSA", "EC"})
  void pdfsigAcceptsThePdfsSignature(String kind, @TempDir Path unpacked) throws Exception {
    assumeInstalled("pdfsig");
    Map<String, byte[]> files = kind.equals("RSA") ? signed : BEN.key().sign(unsigned);
    Object[] command = commandInTheManual("pdfsig");
    Files.write(unpacked.resolve(Pack.PDF), files.get(Pack.PDF));
    assertThat(Command.process(unpacked, command).out())
        .contains(
            kind.equals("RSA") ? "Anna" : "Ben", "Signature is Valid", "Total document signed");
    Files.write(
        unpacked.resolve(Pack.PDF),
        Packs.withDigitChanged(files, Pack.PDF, "/MediaBox").get(Pack.PDF));
    assertThat(Command.process(unpacked, command).out()).contains("Digest Mismatch");
  }

  @Test
  void theSignerOrAnyAuthorityAboveMayBeTrusted() {
    for (Holder trusted : List.of(ANNA, OFFICE, ROOT)) {
      assertThat(check(signed, trusted.trusted()).passed()).isTrue();
    }
    Trust several = Trust.of(Content.of("several.pem", (BEN.pem() + ANNA.pem()).getBytes(UTF_8)));
    assertThat(check(signed, several).passed()).isTrue();
  }

  @Test
  void withoutTrustTheNameIsNotConfirmed() {
    SignatureCheck check = SignatureCheck.of(signed, null, NOW).orElseThrow();
    assertThat(check.step().passed()).isTrue();
    assertThat(check.step().outcome()).contains("CN=Anna", "NOT confirmed");
    assertThat(check.notChecked()).anyMatch(point -> point.contains("--trust"));
  }

  @Test
  void aWrongSignerFailsEvenUnderTheRightName() {
    for (Holder trusted :
        List.of(BEN, Holder.selfSigned("Anna", SIGNER), Holder.selfSigned("Root", AUTHORITY))) {
      assertFails(signed, trusted.trusted(), "CN=Anna", "NOT trusted", "trusted.der");
    }
  }

  @Test
  void onlyAnAuthorityCanCertifyOthers() {
    Holder plain = OFFICE.certify("Plain", Map.of());
    Map<String, byte[]> files = plain.certify("Eve", SIGNER).key().sign(unsigned);
    assertFails(files, plain.trusted(), "CN=Eve", "NOT trusted");
    assertFails(files, ROOT.trusted(), "CN=Eve", "NOT trusted");

    Holder last =
        Holder.selfSigned("Last", Map.of(Extension.basicConstraints, new BasicConstraints(0)));
    assertThat(check(last.certify("Cleo", SIGNER).key().sign(unsigned), last.trusted()).passed())
        .isTrue();
    assertFails(
        last.certify("Below", AUTHORITY).certify("Eve", SIGNER).key().sign(unsigned),
        last.trusted(),
        "NOT trusted");
  }

  @Test
  void aCertificateThatHasExpiredSinceIsPointedOut() {
    SignatureCheck later =
        SignatureCheck.of(signed, ROOT.trusted(), NOW.plus(YEAR.multipliedBy(2))).orElseThrow();
    assertThat(later.step().passed()).isTrue();
    assertThat(later.notChecked())
        .anyMatch(point -> point.contains("CN=Anna") && point.contains("expired"));
    assertThat(SignatureCheck.of(signed, ROOT.trusted(), NOW).orElseThrow().notChecked())
        .noneMatch(point -> point.contains("expired"));
  }

  /** Ballast refuses to sign with these, but another program would not. */
  @Test
  void aCertificateThatCouldNotSignFails() {
    Holder expired = OFFICE.certify("Late", BEN.keys(), SIGNER, NOW.minusSeconds(60));
    assertFails(signedBy(expired, unsigned.get(Pack.PDF)), expired.trusted(), "expired");
    assertFails(signedBy(OFFICE, unsigned.get(Pack.PDF)), ROOT.trusted(), "not for signing");
  }

  @Test
  void aRewrittenManifestOrAChangedPdfFails() {
    assertFails(
        Packs.resealed(Packs.withDigitChanged(signed, "inputs/case/assets.csv", "Office")),
        null,
        Manifest.FILE,
        "changed");
    assertFails(Packs.withDigitChanged(signed, Pack.PDF, "/MediaBox"), null, Pack.PDF, "changed");
    byte[] pdf = signed.get(Pack.PDF);
    assertFails(
        Packs.with(signed, Pack.PDF, Arrays.copyOf(pdf, pdf.length + 1)),
        null,
        Pack.PDF,
        "whole file");
    assertFails(Packs.with(signed, Pack.PDF, new byte[9]), null, Pack.PDF);
  }

  @Test
  void noByteOfTheSignatureFileCanChange() {
    Holder alone = Holder.selfSigned("Cleo", SIGNER);
    Map<String, byte[]> files = alone.key().sign(unsigned);
    byte[] good = files.get(Manifest.SIGNATURE);
    CmsSignature original = CmsSignature.read(good).orElseThrow();
    for (int i = 0; i < good.length; i++) {
      byte[] changed = good.clone();
      changed[i] ^= 1;
      assertThat(
              CmsSignature.read(changed)
                  .filter(original::isTwinOf)
                  .filter(read -> read.signs(files.get(Manifest.FILE))))
          .as("byte " + i)
          .isEmpty();
    }
    for (int length : List.of(0, good.length - 1, good.length + 1)) {
      assertFails(
          Packs.with(files, Manifest.SIGNATURE, Arrays.copyOf(good, length)),
          null,
          Manifest.SIGNATURE);
    }
  }

  @Test
  void aMissingSignatureFails() {
    assertThat(SignatureCheck.of(unsigned, null, NOW)).isEmpty();
    assertFails(unsigned, ROOT.trusted(), "not signed");
    Map<String, byte[]> stripped = new TreeMap<>(signed);
    stripped.remove(Manifest.SIGNATURE);
    assertFails(stripped, null, Manifest.SIGNATURE, "missing");
    assertFails(sealedBy(ANNA, unsigned.get(Pack.PDF)), null, Pack.PDF, "no signature");
  }

  @Test
  void bothSignaturesMustBeOfOneSigner() {
    assertFails(sealedBy(BEN, signed.get(Pack.PDF)), BEN.trusted(), "together");
  }

  @Test
  void nothingHidesInTheRoomAfterThePdfsSignature() {
    String pdf = new String(signed.get(Pack.PDF), ISO_8859_1);
    int end = pdf.lastIndexOf("0000>");
    byte[] hiding = (pdf.substring(0, end) + "CAFE" + pdf.substring(end + 4)).getBytes(ISO_8859_1);
    assertFails(sealedBy(ANNA, hiding), null, Pack.PDF);
  }

  /** The signer is the cheat here, so both signatures are valid and the original bytes are kept. */
  @Test
  void anUpdateThatAlsoRemovesAPageIsFound() throws IOException {
    ByteArrayOutputStream updated = new ByteArrayOutputStream();
    try (PDDocument document = Loader.loadPDF(unsigned.get(Pack.PDF))) {
      document.removePage(1);
      document.saveIncremental(updated);
    }
    Map<String, byte[]> files = signedBy(ANNA, updated.toByteArray());
    assertThat(files.get(Pack.PDF)).startsWith(unsigned.get(Pack.PDF));
    Verification check = Packs.verify(files, false);
    assertThat(check.steps())
        .extracting(Verification.Step::passed)
        .containsExactly(true, true, true, false);
    assertThat(check.steps().get(3).details()).singleElement().asString().startsWith(Pack.PDF);
  }

  @Test
  void rulesThatTheSignatureDoesNotCoverAreNotRun() {
    Map<String, byte[]> files =
        Packs.withDigitChanged(signed, "law/built-in/rules/common/coverage.drl", "withVa < ");
    for (Map<String, byte[]> each : List.of(files, Packs.resealed(files))) {
      assertThat(Packs.verify(each, true).steps().get(3).outcome())
          .contains("not recalculated", "signature");
    }
  }

  @Test
  void aFileThatHoldsNoCertificateIsRefused() throws IOException {
    Path zip = Files.write(folder.resolve("any.zip"), Bundle.write("any.zip", signed));
    for (byte[] bytes : List.of(new byte[0], "text".getBytes(UTF_8), ANNA.store().bytes())) {
      Command.run("verify", zip, "--trust", Files.write(folder.resolve("trust.pem"), bytes))
          .assertRefused("trust.pem & PEM");
    }
  }

  private static Verification.Step check(Map<String, byte[]> files, Trust trust) {
    return SignatureCheck.of(files, trust, NOW).orElseThrow().step();
  }

  private static void assertFails(Map<String, byte[]> files, Trust trust, String... facts) {
    Verification.Step step = check(files, trust);
    assertThat(step.passed()).as(step.outcome()).isFalse();
    assertThat(step.outcome()).contains(facts);
  }

  /** The pack with another PDF, and both signatures, made without any check. */
  private static Map<String, byte[]> signedBy(Holder holder, byte[] pdf) {
    return sealedBy(holder, PdfSignature.add(pdf, NOW, 8192, bytes -> signature(holder, bytes)));
  }

  /** The pack with another PDF, and a signed manifest that lists it. */
  private static Map<String, byte[]> sealedBy(Holder holder, byte[] pdf) {
    Map<String, byte[]> files = Packs.resealed(Packs.with(unsigned, Pack.PDF, pdf));
    return Packs.with(files, Manifest.SIGNATURE, signature(holder, files.get(Manifest.FILE)));
  }

  private static byte[] signature(Holder holder, byte[] content) {
    try {
      return CmsSignature.sign(content, holder.keys().getPrivate(), holder.chain(), NOW);
    } catch (SignatureException e) {
      throw new AssertionError(e);
    }
  }

  private static Object[] commandInTheManual(String start) throws IOException {
    return Files.readString(Path.of("docs/signing.md"))
        .replace("\\\n", " ")
        .lines()
        .filter(line -> line.startsWith(start))
        .findFirst()
        .orElseThrow()
        .split(" +", -1);
  }

  private static void assumeInstalled(String program) {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(place -> Files.isExecutable(Path.of(place, program))),
        "needs " + program + " on the path");
  }
}
