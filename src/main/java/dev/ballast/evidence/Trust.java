package dev.ballast.evidence;

import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import java.io.ByteArrayInputStream;
import java.security.GeneralSecurityException;
import java.security.cert.CertPathValidator;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.PKIXParameters;
import java.security.cert.TrustAnchor;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The certificates that the reader of a pack trusts: signers' own, or those of authorities. Nothing
 * else is trusted, and nothing is fetched.
 */
public final class Trust {
  private static final int LONGEST_CHAIN = 10;
  private static final int KEY_CERT_SIGN = 5;

  private final String file;
  private final List<X509Certificate> trusted;

  private Trust(String file, List<X509Certificate> trusted) {
    this.file = file;
    this.trusted = trusted;
  }

  /** Reads one certificate in DER, or any number in PEM. */
  public static Trust of(Content file) {
    List<X509Certificate> certificates;
    try {
      certificates =
          CertificateFactory.getInstance("X.509")
              .generateCertificates(new ByteArrayInputStream(file.bytes()))
              .stream()
              .map(X509Certificate.class::cast)
              .toList();
    } catch (CertificateException e) {
      certificates = List.of();
    }
    if (certificates.isEmpty()) {
      throw new Refusal(
          Location.of(file.name()),
          "is not a file of certificates. --trust needs the signer's certificate, or that of an"
              + " authority above it, as PEM or DER and without a key.");
    }
    return new Trust(file.name(), certificates);
  }

  String file() {
    return file;
  }

  /**
   * The chain from a signer to a trusted certificate, as it stood at the stated time of signing.
   * Empty if there is no valid one.
   */
  Optional<List<X509Certificate>> chain(CmsSignature signature) {
    List<X509Certificate> path = new ArrayList<>(List.of(signature.signer()));
    if (trusted.contains(signature.signer())) {
      return Optional.of(path);
    }
    // Java's own path builder can be set to fetch certificates, so the path is followed here.
    while (path.size() < LONGEST_CHAIN) {
      for (X509Certificate authority : trusted) {
        if (vouches(authority, path, signature.time())) {
          path.add(authority);
          return Optional.of(path);
        }
      }
      X509Certificate last = path.get(path.size() - 1);
      Optional<X509Certificate> issuer =
          signature.certificates().stream()
              .filter(each -> !path.contains(each))
              .filter(each -> each.getSubjectX500Principal().equals(last.getIssuerX500Principal()))
              .findFirst();
      if (issuer.isEmpty()) {
        break;
      }
      path.add(issuer.get());
    }
    return Optional.empty();
  }

  private static boolean vouches(
      X509Certificate authority, List<X509Certificate> path, Instant time) {
    // Java checks none of this for an anchor, so a trusted signer could otherwise certify others.
    boolean[] usage = authority.getKeyUsage();
    if (authority.getBasicConstraints() < path.size() - 1
        || (usage != null && !usage[KEY_CERT_SIGN])
        || Certificates.outOfDate(authority, time).isPresent()) {
      return false;
    }
    try {
      PKIXParameters rules = new PKIXParameters(Set.of(new TrustAnchor(authority, null)));
      rules.setRevocationEnabled(false);
      rules.setDate(Date.from(time));
      CertPathValidator.getInstance("PKIX")
          .validate(CertificateFactory.getInstance("X.509").generateCertPath(path), rules);
      return true;
    } catch (GeneralSecurityException e) {
      return false;
    }
  }
}
