package dev.ballast.evidence;

import static java.util.Objects.requireNonNull;

import dev.ballast.report.pdf.PdfSignature;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The check of a pack's two signatures, and of their signer.
 *
 * @param notChecked what a signature that passed still leaves open
 */
record SignatureCheck(Verification.Step step, List<String> notChecked) {
  private static final String NAME = "Signer";

  /** Empty if the pack shows no trace of a signature, and none was asked for. */
  static Optional<SignatureCheck> of(
      Map<String, byte[]> contents, @Nullable Trust trust, Instant now) {
    Optional<PdfSignature> inPdf =
        Optional.ofNullable(contents.get(Pack.PDF)).flatMap(PdfSignature::in);
    byte[] bytes = contents.get(Manifest.SIGNATURE);
    if (bytes != null) {
      return Optional.of(
          signed(requireNonNull(contents.get(Manifest.FILE)), bytes, inPdf, trust, now));
    }
    if (inPdf.isPresent()) {
      return Optional.of(
          failed(
              Pack.PDF
                  + " is signed, but the manifest's signature, "
                  + Manifest.SIGNATURE
                  + ", is missing."));
    }
    return trust == null
        ? Optional.empty()
        : Optional.of(
            failed(
                "the pack is not signed, or its signatures were removed. Ask for a signed one."));
  }

  private static SignatureCheck signed(
      byte[] manifest,
      byte[] bytes,
      Optional<PdfSignature> inPdf,
      @Nullable Trust trust,
      Instant now) {
    CmsSignature signature =
        CmsSignature.read(bytes).filter(read -> read.length() == bytes.length).orElse(null);
    if (signature == null) {
      return failed(Manifest.SIGNATURE + " is damaged, or is not a signature that Ballast writes.");
    }
    if (!signature.signs(manifest)) {
      return failed(
          Manifest.FILE
              + " does not match its signature. One of the two was changed after signing.");
    }
    return faultInPdf(inPdf, signature)
        .map(SignatureCheck::failed)
        .orElseGet(() -> signer(signature, trust, now));
  }

  private static Optional<String> faultInPdf(
      Optional<PdfSignature> inPdf, CmsSignature ofManifest) {
    if (inPdf.isEmpty()) {
      return Optional.of(
          "the manifest is signed, but " + Pack.PDF + " has no signature that can be read.");
    }
    Optional<byte[]> signed = inPdf.get().signedBytes();
    if (signed.isEmpty()) {
      return Optional.of("the signature in " + Pack.PDF + " does not cover the whole file.");
    }
    Optional<CmsSignature> signature =
        CmsSignature.read(inPdf.get().contents()).filter(read -> read.signs(signed.get()));
    if (signature.isEmpty()) {
      return Optional.of(Pack.PDF + " does not match its signature. It was changed after signing.");
    }
    return signature.get().isTwinOf(ofManifest) && inPdf.get().time().equals(ofManifest.time())
        ? Optional.empty()
        : Optional.of(
            "the manifest and "
                + Pack.PDF
                + " were not signed together: their signatures differ in signer, time or form.");
  }

  private static SignatureCheck signer(CmsSignature signature, @Nullable Trust trust, Instant now) {
    X509Certificate certificate = signature.signer();
    String name = Certificates.subject(certificate);
    List<String> details =
        List.of(
            "Certificate issued by " + Certificates.issuer(certificate),
            "Certificate's SHA-256 " + Certificates.fingerprint(certificate));
    Optional<String> unfit = Certificates.unfit(certificate, signature.time());
    if (unfit.isPresent()) {
      return failed(
          "signed at "
              + signature.time()
              + " in the name of "
              + name
              + ", but the certificate "
              + unfit.get()
              + ".",
          details);
    }
    List<String> open = new ArrayList<>();
    List<X509Certificate> chain = List.of(certificate);
    String outcome;
    if (trust == null) {
      outcome =
          "the signatures of the manifest and the PDF are intact. They are in the name of "
              + name
              + ", which was NOT confirmed.";
      open.add(
          "Who the signer is. Anyone can make a certificate in any name. To check it, add --trust"
              + " with a certificate that you got by another route.");
    } else {
      chain = trust.chain(signature).orElse(List.of());
      if (chain.isEmpty()) {
        return failed(
            "signed in the name of "
                + name
                + ", who is NOT trusted: the certificate is not in "
                + trust.file()
                + ", and no valid chain leads from it to an authority there.",
            details);
      }
      outcome =
          "the manifest and the PDF are signed by "
              + name
              + ", whose certificate "
              + (chain.size() == 1
                  ? "is"
                  : "goes back to " + Certificates.subject(chain.get(chain.size() - 1)))
              + " in "
              + trust.file()
              + ".";
      open.add("Whether the signer may sign for the undertaking.");
    }
    open.add("Whether a certificate has been revoked. Ballast uses no network, so ask its issuer.");
    open.add(
        "The time of signing. The signer's own clock gave "
            + signature.time()
            + ", and no time stamp confirms it.");
    for (X509Certificate each : chain) {
      Certificates.outOfDate(each, now)
          .ifPresent(
              fault ->
                  open.add(
                      "Whether the pack was really signed while the certificate of "
                          + Certificates.subject(each)
                          + " was valid. It "
                          + fault
                          + "."));
    }
    return new SignatureCheck(new Verification.Step(NAME, true, outcome, details), open);
  }

  private static SignatureCheck failed(String outcome) {
    return failed(outcome, List.of());
  }

  private static SignatureCheck failed(String outcome, List<String> details) {
    return new SignatureCheck(new Verification.Step(NAME, false, outcome, details), List.of());
  }
}
