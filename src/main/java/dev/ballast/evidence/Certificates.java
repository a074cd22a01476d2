package dev.ballast.evidence;

import java.security.PublicKey;
import java.security.cert.CertificateEncodingException;
import java.security.cert.CertificateParsingException;
import java.security.cert.X509Certificate;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.security.auth.x500.X500Principal;

/** What signing and verifying both ask of a certificate, and how they name one. */
final class Certificates {
  private static final int FEWEST_RSA_BITS = 2048;
  private static final int FEWEST_EC_BITS = 256;

  /** The extended key usages under which a document may be signed. */
  private static final Set<String> SIGNING_PURPOSES =
      Set.of(
          "2.5.29.37.0", // any
          "1.3.6.1.5.5.7.3.4", // email protection
          "1.3.6.1.5.5.7.3.36", // document signing
          "1.3.6.1.4.1.311.10.3.12", // Microsoft's document signing
          "1.2.840.113583.1.1.5"); // Adobe's authentic documents

  /** Parts of a name that Java would otherwise print in hexadecimal. */
  private static final Map<String, String> NAME_PARTS =
      Map.of(
          "1.2.840.113549.1.9.1", "emailAddress",
          "2.5.4.4", "SN",
          "2.5.4.5", "serialNumber",
          "2.5.4.12", "title",
          "2.5.4.42", "GN",
          "2.5.4.97", "organizationIdentifier");

  private Certificates() {}

  static String subject(X509Certificate certificate) {
    return name(certificate.getSubjectX500Principal());
  }

  static String issuer(X509Certificate certificate) {
    return name(certificate.getIssuerX500Principal());
  }

  /** Anyone can write a name, so it must not be able to start a line of the report. */
  private static String name(X500Principal name) {
    return "'"
        + name.getName(X500Principal.RFC2253, NAME_PARTS)
            .replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", " ")
        + "'";
  }

  static byte[] encoded(X509Certificate certificate) {
    try {
      return certificate.getEncoded();
    } catch (CertificateEncodingException e) {
      throw new IllegalStateException(e);
    }
  }

  static String fingerprint(X509Certificate certificate) {
    return Entries.sha256(encoded(certificate));
  }

  /** Why a certificate is not valid at a time, as the end of a sentence about it. */
  static Optional<String> outOfDate(X509Certificate certificate, Instant time) {
    Instant start = certificate.getNotBefore().toInstant();
    Instant end = certificate.getNotAfter().toInstant();
    if (time.isBefore(start)) {
      return Optional.of("is not valid until " + start);
    }
    return time.isAfter(end) ? Optional.of("expired at " + end) : Optional.empty();
  }

  /** Why a certificate cannot sign a pack at a time, as the end of a sentence about it. */
  static Optional<String> unfit(X509Certificate certificate, Instant time) {
    return outOfDate(certificate, time)
        .or(() -> unfitKey(certificate.getPublicKey()))
        .or(() -> otherUse(certificate));
  }

  private static Optional<String> unfitKey(PublicKey key) {
    if (key instanceof RSAPublicKey rsa && key.getAlgorithm().equals("RSA")) {
      return tooShort("RSA", rsa.getModulus().bitLength(), FEWEST_RSA_BITS);
    }
    if (key instanceof ECPublicKey ec) {
      return tooShort("EC", ec.getParams().getOrder().bitLength(), FEWEST_EC_BITS);
    }
    return Optional.of(
        "has a key of the kind " + key.getAlgorithm() + ", where RSA or EC is needed");
  }

  private static Optional<String> tooShort(String kind, int bits, int fewest) {
    return bits >= fewest
        ? Optional.empty()
        : Optional.of(
            "has an "
                + kind
                + " key of "
                + bits
                + " bits, where at least "
                + fewest
                + " are needed");
  }

  private static Optional<String> otherUse(X509Certificate certificate) {
    boolean[] usage = certificate.getKeyUsage();
    if (usage != null && !usage[0] && !usage[1]) {
      return Optional.of(
          "is not for signing: its key usage has neither digitalSignature nor nonRepudiation");
    }
    try {
      List<String> purposes = certificate.getExtendedKeyUsage();
      return purposes == null || purposes.stream().anyMatch(SIGNING_PURPOSES::contains)
          ? Optional.empty()
          : Optional.of(
              "is not for signing documents: its extended key usage has neither document signing"
                  + " nor email protection");
    } catch (CertificateParsingException e) {
      return Optional.of("has an extended key usage that cannot be read");
    }
  }
}
