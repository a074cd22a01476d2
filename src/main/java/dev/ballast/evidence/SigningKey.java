package dev.ballast.evidence;

import static java.util.Objects.requireNonNull;

import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.report.pdf.PdfSignature;
import dev.ballast.table.Content;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.CharBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.KeyStoreException;
import java.security.PrivateKey;
import java.security.SignatureException;
import java.security.UnrecoverableKeyException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A key from a PKCS#12 store, which signs a finished pack. All that could stop it from signing is
 * found when it is opened, so that nobody waits for a calculation in vain.
 */
public final class SigningKey {
  /** Room in the PDF for a signature's value and attributes, besides its certificates. */
  private static final int ROOM = 4096;

  private final Location store;
  private final PrivateKey key;
  private final List<X509Certificate> chain;
  private final Instant time;

  private SigningKey(Location store, PrivateKey key, List<X509Certificate> chain, Instant time) {
    this.store = store;
    this.key = key;
    this.chain = chain;
    this.time = time;
  }

  /**
   * Opens a key. A refusal never quotes Java's own message, so it cannot hold the password.
   *
   * @param name the key's name in the store; null if the store has only one
   * @param now the time that the signatures will state
   */
  public static SigningKey open(Content file, char[] password, @Nullable String name, Instant now) {
    Location place = Location.of(file.name());
    SigningKey opened;
    try {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(new ByteArrayInputStream(file.bytes()), password);
      String alias = choose(place, store, name);
      opened =
          new SigningKey(
              place,
              (PrivateKey) store.getKey(alias, password),
              Stream.of(store.getCertificateChain(alias)).map(X509Certificate.class::cast).toList(),
              now.truncatedTo(ChronoUnit.SECONDS));
    } catch (UnrecoverableKeyException e) {
      throw new Refusal(
          place,
          "has a key that the store's password does not open. Export it again, with one password"
              + " for both.");
    } catch (IOException | GeneralSecurityException e) {
      throw new Refusal(place, whyShut(e, password));
    }
    opened.check();
    return opened;
  }

  private static String whyShut(Exception failure, char[] password) {
    if (!CharBuffer.wrap(password).chars().allMatch(letter -> letter >= ' ' && letter <= '~')) {
      return "cannot be opened with this password. If it is the right one, export the key again"
          + " under a password of plain ASCII characters: some versions of Java accept no"
          + " others.";
    }
    return failure.getCause() instanceof UnrecoverableKeyException
        ? "cannot be opened: the password is wrong, or the file is damaged."
        : "is not a PKCS#12 key store that Java can read. Name the .p12 or .pfx file that holds"
            + " your key and its certificate.";
  }

  private static String choose(Location place, KeyStore store, @Nullable String name)
      throws KeyStoreException {
    SortedMap<String, String> keys = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String alias : Collections.list(store.aliases())) {
      if (store.entryInstanceOf(alias, KeyStore.PrivateKeyEntry.class)
          && store.getCertificate(alias) instanceof X509Certificate certificate) {
        keys.put(alias, "'" + alias + "' for " + Certificates.subject(certificate));
      }
    }
    if (keys.isEmpty()) {
      throw new Refusal(place, "holds no private key with a certificate. Export the two together.");
    }
    if (name == null ? keys.size() > 1 : !keys.containsKey(name)) {
      throw new Refusal(
          place,
          (name == null ? "holds several keys" : "holds no key of that name")
              + ". Choose one with --key: "
              + String.join("; ", keys.values())
              + ".");
    }
    return name == null ? keys.firstKey() : name;
  }

  private void check() {
    X509Certificate own = chain.get(0);
    Certificates.unfit(own, time).ifPresent(fault -> refuse(own, fault, "Use another key."));
    for (X509Certificate above : chain.subList(1, chain.size())) {
      Certificates.outOfDate(above, time)
          .ifPresent(fault -> refuse(above, fault, "Export the key with its current chain."));
    }
    byte[] trial = new byte[1];
    if (CmsSignature.read(signatureOf(trial)).filter(made -> made.signs(trial)).isEmpty()) {
      refuse(own, "does not belong to the key that is stored with it", "Export the two again.");
    }
  }

  private void refuse(X509Certificate certificate, String fault, String advice) {
    throw new Refusal(
        store,
        "cannot sign: the certificate of "
            + Certificates.subject(certificate)
            + " "
            + fault
            + ". "
            + advice);
  }

  /** The name in the key's certificate. */
  public String signer() {
    return Certificates.subject(chain.get(0));
  }

  /** The SHA-256 of the key's certificate. */
  public String fingerprint() {
    return Certificates.fingerprint(chain.get(0));
  }

  /** Signs a pack's files. The PDF comes first, so that the manifest lists the signed one. */
  public Map<String, byte[]> sign(Map<String, byte[]> pack) {
    Map<String, byte[]> files = new TreeMap<>(pack);
    files.remove(Manifest.FILE);
    int room = ROOM + chain.stream().mapToInt(each -> Certificates.encoded(each).length).sum();
    files.put(
        Pack.PDF,
        PdfSignature.add(requireNonNull(pack.get(Pack.PDF)), time, room, this::signatureOf));
    byte[] manifest = Manifest.of("The pack", pack).listing(Entries.hashes(files)).bytes();
    files.put(Manifest.FILE, manifest);
    files.put(Manifest.SIGNATURE, signatureOf(manifest));
    return files;
  }

  private byte[] signatureOf(byte[] content) {
    try {
      return CmsSignature.sign(content, key, chain, time);
    } catch (SignatureException e) {
      throw new Refusal(
          store,
          "has a key with which Java cannot sign. Use an RSA key, or an EC key on the curve P-256,"
              + " P-384 or P-521.");
    }
  }
}
