package dev.ballast.evidence;

import java.io.IOException;
import java.security.PrivateKey;
import java.security.SignatureException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.ASN1InputStream;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.DERSet;
import org.bouncycastle.asn1.cms.Attribute;
import org.bouncycastle.asn1.cms.AttributeTable;
import org.bouncycastle.asn1.cms.CMSAttributes;
import org.bouncycastle.asn1.cms.ContentInfo;
import org.bouncycastle.asn1.cms.SignedData;
import org.bouncycastle.asn1.cms.Time;
import org.bouncycastle.asn1.nist.NISTObjectIdentifiers;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.CMSSignedDataGenerator;
import org.bouncycastle.cms.SignerInformation;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoGeneratorBuilder;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.operator.OperatorCreationException;

/**
 * A detached signature in the Cryptographic Message Syntax (RFC 5652), with one signer.
 *
 * <p>Bouncy Castle only encodes and decodes it, and Java's own providers do the cryptography. The
 * runnable jar drops the signatures of Bouncy Castle's jars, and some builds of Java refuse an
 * unsigned provider.
 */
final class CmsSignature {
  private final ContentInfo message;
  private final int length;
  private final X509Certificate signer;
  private final List<X509Certificate> certificates;
  private final Instant time;

  private CmsSignature(
      ContentInfo message,
      int length,
      X509Certificate signer,
      List<X509Certificate> certificates,
      Instant time) {
    this.message = message;
    this.length = length;
    this.signer = signer;
    this.certificates = certificates;
    this.time = time;
  }

  /**
   * Signs some bytes.
   *
   * @param chain the key's certificate, and then those above it
   */
  static byte[] sign(byte[] content, PrivateKey key, List<X509Certificate> chain, Instant time)
      throws SignatureException {
    Attribute signingTime =
        new Attribute(CMSAttributes.signingTime, new DERSet(new Time(Date.from(time))));
    String algorithm = key.getAlgorithm().equals("EC") ? "SHA256withECDSA" : "SHA256withRSA";
    try {
      CMSSignedDataGenerator generator = new CMSSignedDataGenerator();
      generator.addSignerInfoGenerator(
          new JcaSimpleSignerInfoGeneratorBuilder()
              .setSignedAttributeGenerator(new AttributeTable(signingTime))
              .build(algorithm, key, chain.get(0)));
      generator.addCertificates(new JcaCertStore(chain));
      return generator.generate(new CMSProcessableByteArray(content)).getEncoded(ASN1Encoding.DER);
    } catch (OperatorCreationException
        | CertificateException
        | CMSException
        | IOException
        | RuntimeException e) {
      throw new SignatureException(e);
    }
  }

  /**
   * Reads a signature, which zeros may follow. Empty if it is damaged, or is not of the form that
   * {@link #sign} writes.
   */
  static Optional<CmsSignature> read(byte[] bytes) {
    try (ASN1InputStream in = new ASN1InputStream(bytes)) {
      ContentInfo message = ContentInfo.getInstance(in.readObject());
      byte[] encoded = message.getEncoded(ASN1Encoding.DER);
      CMSSignedData data = new CMSSignedData(message);
      SignerInformation info = data.getSignerInfos().iterator().next();
      if (!Arrays.equals(bytes, Arrays.copyOf(encoded, bytes.length))
          || !message.getContentType().equals(ContentInfo.signedData)
          || !data.isDetachedSignature()
          || data.getSignerInfos().size() != 1
          || info.getUnsignedAttributes() != null
          || !info.getDigestAlgorithmID().getAlgorithm().equals(NISTObjectIdentifiers.id_sha256)) {
        return Optional.empty();
      }
      X509Certificate signer = null;
      List<X509Certificate> certificates = new ArrayList<>();
      for (X509CertificateHolder holder : data.getCertificates().getMatches(null)) {
        X509Certificate certificate = new JcaX509CertificateConverter().getCertificate(holder);
        certificates.add(certificate);
        if (info.getSID().match(holder)) {
          signer = certificate;
        }
      }
      Attribute stated = info.getSignedAttributes().get(CMSAttributes.signingTime);
      if (signer == null || stated == null) {
        return Optional.empty();
      }
      Instant time = Time.getInstance(stated.getAttrValues().getObjectAt(0)).getDate().toInstant();
      return Optional.of(
          new CmsSignature(message, encoded.length, signer, List.copyOf(certificates), time));
    } catch (IOException | CMSException | CertificateException | RuntimeException e) {
      // Bouncy Castle reports most kinds of damage with unchecked exceptions.
      return Optional.empty();
    }
  }

  /** Whether the signer's key signed these very bytes. */
  boolean signs(byte[] content) {
    try {
      return new CMSSignedData(new CMSProcessableByteArray(content), message)
          .getSignerInfos()
          .iterator()
          .next()
          .verify(new JcaSimpleSignerInfoVerifierBuilder().build(signer.getPublicKey()));
    } catch (CMSException | OperatorCreationException | RuntimeException e) {
      return false;
    }
  }

  /**
   * Whether two signatures were made together. They must then agree in their time and in all that a
   * signature does not itself protect, such as its certificates.
   */
  boolean isTwinOf(CmsSignature other) {
    return time.equals(other.time) && unprotected().equals(other.unprotected());
  }

  private List<ASN1Encodable> unprotected() {
    List<ASN1Encodable> parts =
        new ArrayList<>(List.of(ASN1Sequence.getInstance(message.getContent()).toArray()));
    // The signer's entry comes last. In it, the signed attributes are at 3 and the signature at 5.
    parts.remove(parts.size() - 1);
    ASN1Sequence entry =
        ASN1Sequence.getInstance(
            SignedData.getInstance(message.getContent()).getSignerInfos().getObjectAt(0));
    IntStream.of(0, 1, 2, 4).mapToObj(entry::getObjectAt).forEach(parts::add);
    return parts;
  }

  /** Its length in bytes, without any zeros that followed it. */
  int length() {
    return length;
  }

  X509Certificate signer() {
    return signer;
  }

  /** The signer's certificate and those that came with it, in no order. */
  List<X509Certificate> certificates() {
    return certificates;
  }

  /** The time of signing, on the signer's word alone. */
  Instant time() {
    return time;
  }
}
