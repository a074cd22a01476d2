package dev.ballast.evidence;

import dev.ballast.table.Content;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;

/** The holder of a key that was made for a test, with its certificate and those above it. */
record Holder(X500Name name, KeyPair keys, List<X509Certificate> chain) {
  static final String PASSWORD = "correct-horse-4711";

  /** The real time, because the jar and OpenSSL judge a certificate by their own clocks. */
  @SuppressWarnings("TimeInStaticInitializer")
  static final Instant NOW = Instant.now();

  /** Certificates are valid from a year ago until a year from now. */
  static final Duration YEAR = Duration.ofDays(365);

  static final Map<ASN1ObjectIdentifier, ASN1Encodable> SIGNER =
      Map.of(Extension.keyUsage, new KeyUsage(KeyUsage.digitalSignature | KeyUsage.nonRepudiation));
  static final Map<ASN1ObjectIdentifier, ASN1Encodable> AUTHORITY =
      Map.of(
          Extension.basicConstraints,
          new BasicConstraints(true),
          Extension.keyUsage,
          new KeyUsage(KeyUsage.keyCertSign));
  private static final AtomicLong SERIAL = new AtomicLong();

  static KeyPair keys(String kind, int bits) {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance(kind);
      generator.initialize(bits);
      return generator.generateKeyPair();
    } catch (GeneralSecurityException e) {
      throw new AssertionError(e);
    }
  }

  static Holder selfSigned(String name, Map<ASN1ObjectIdentifier, ASN1Encodable> extensions) {
    KeyPair keys = keys("EC", 256);
    return new Holder(new X500Name("CN=" + name), keys, List.of())
        .certify(name, keys, extensions, NOW.plus(YEAR));
  }

  Holder certify(String subject, Map<ASN1ObjectIdentifier, ASN1Encodable> extensions) {
    return certify(subject, keys("EC", 256), extensions, NOW.plus(YEAR));
  }

  Holder certify(
      String subject,
      KeyPair pair,
      Map<ASN1ObjectIdentifier, ASN1Encodable> extensions,
      Instant end) {
    X500Name holder = new X500Name("CN=" + subject);
    JcaX509v3CertificateBuilder builder =
        new JcaX509v3CertificateBuilder(
            name,
            BigInteger.valueOf(SERIAL.incrementAndGet()),
            Date.from(NOW.minus(YEAR)),
            Date.from(end),
            holder,
            pair.getPublic());
    try {
      for (Map.Entry<ASN1ObjectIdentifier, ASN1Encodable> extension : extensions.entrySet()) {
        builder.addExtension(extension.getKey(), true, extension.getValue());
      }
      X509Certificate made =
          new JcaX509CertificateConverter()
              .getCertificate(
                  builder.build(
                      new JcaContentSignerBuilder("SHA256withECDSA").build(keys.getPrivate())));
      return new Holder(holder, pair, Stream.concat(Stream.of(made), chain.stream()).toList());
    } catch (IOException | GeneralSecurityException | OperatorCreationException e) {
      throw new AssertionError(e);
    }
  }

  /** A PKCS#12 store with each holder's key under its name. */
  static Content store(Map<String, Holder> holders) {
    try {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(null, null);
      for (Map.Entry<String, Holder> each : holders.entrySet()) {
        store.setKeyEntry(
            each.getKey(),
            each.getValue().keys.getPrivate(),
            PASSWORD.toCharArray(),
            each.getValue().chain.toArray(X509Certificate[]::new));
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      store.store(out, PASSWORD.toCharArray());
      return Content.of("keys.p12", out.toByteArray());
    } catch (IOException | GeneralSecurityException e) {
      throw new AssertionError(e);
    }
  }

  Content store() {
    return store(Map.of("own", this));
  }

  SigningKey key() {
    return SigningKey.open(store(), PASSWORD.toCharArray(), null, NOW);
  }

  byte[] der() {
    return Certificates.encoded(chain.get(0));
  }

  String pem() {
    return "-----BEGIN CERTIFICATE-----\n"
        + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der())
        + "\n-----END CERTIFICATE-----\n";
  }

  Trust trusted() {
    return Trust.of(Content.of("trusted.der", der()));
  }
}
