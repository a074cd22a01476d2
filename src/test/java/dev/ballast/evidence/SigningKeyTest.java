package dev.ballast.evidence;

import static dev.ballast.evidence.Holder.NOW;
import static dev.ballast.evidence.Holder.PASSWORD;
import static dev.ballast.evidence.Holder.SIGNER;
import static dev.ballast.evidence.Holder.YEAR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SigningKeyTest {
  private static final Holder ROOT = Holder.selfSigned("Root", Holder.AUTHORITY);
  private static final Holder ANNA = ROOT.certify("Anna", SIGNER);

  @Test
  void aWrongPasswordIsRefusedWithoutBeingQuoted() {
    for (String wrong : List.of("wrong-horse-0815", "wrong-h\u00f6rse-0815", "")) {
      assertThatThrownBy(() -> SigningKey.open(ANNA.store(), wrong.toCharArray(), null, NOW))
          .isInstanceOf(Refusal.class)
          .hasMessageContainingAll("keys.p12", "password")
          .hasMessageNotContaining("0815")
          .hasNoCause();
    }
  }

  @Test
  void aFileWithoutAKeyIsRefused() {
    assertRefused(Content.of("keys.p12", ANNA.der()), "PKCS#12");
    assertRefused(Content.of("keys.p12", new byte[0]), "PKCS#12");
    assertRefused(Holder.store(Map.of()), "no private key");
  }

  @Test
  void oneOfSeveralKeysMustBeChosen() {
    Content store = Holder.store(Map.of("first", ANNA, "second", ROOT.certify("Ben", SIGNER)));
    assertRefused(store, "--key", "first", "CN=Anna", "second", "CN=Ben");
    assertThat(SigningKey.open(store, PASSWORD.toCharArray(), "Second", NOW).signer())
        .contains("CN=Ben");
    assertThatThrownBy(() -> SigningKey.open(store, PASSWORD.toCharArray(), "third", NOW))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("first", "second");
  }

  @Test
  void everyCertificateOfTheChainMustBeInDate() {
    Instant yesterday = NOW.minus(Duration.ofDays(1));
    assertRefused(
        ROOT.certify("Late", ANNA.keys(), SIGNER, yesterday).store(), "CN=Late", "expired");
    Holder lapsed = ROOT.certify("Lapsed", ANNA.keys(), Holder.AUTHORITY, yesterday);
    assertRefused(lapsed.certify("Ben", SIGNER).store(), "CN=Lapsed", "expired");
    assertThatThrownBy(
            () ->
                SigningKey.open(ANNA.store(), PASSWORD.toCharArray(), null, yesterday.minus(YEAR)))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("CN=Anna", "until");
  }

  @Tag("slow")
  @Test
  void theCertificateMustBeForSigningDocuments() {
    assertRefused(
        ROOT.certify("Cipher", Map.of(Extension.keyUsage, new KeyUsage(KeyUsage.keyAgreement)))
            .store(),
        "digitalSignature");
    assertRefused(
        ROOT.certify(
                "Server",
                Map.of(
                    Extension.extendedKeyUsage,
                    new ExtendedKeyUsage(KeyPurposeId.id_kp_serverAuth)))
            .store(),
        "extended key usage");
    assertThat(
            ROOT.certify(
                    "Mail",
                    Map.of(
                        Extension.extendedKeyUsage,
                        new ExtendedKeyUsage(KeyPurposeId.id_kp_emailProtection)))
                .key()
                .signer())
        .contains("CN=Mail");
    assertThat(
            ROOT.certify("Seal", Map.of(Extension.keyUsage, new KeyUsage(KeyUsage.nonRepudiation)))
                .key()
                .signer())
        .contains("CN=Seal");
  }

  @Tag("slow")
  @Test
  void aWeakKeyOrOneOfAnotherKindIsRefused() {
    assertRefused(
        ROOT.certify("Weak", Holder.keys("RSA", 1024), SIGNER, NOW.plus(YEAR)).store(),
        "1024",
        "2048");
    assertRefused(
        ROOT.certify("Edwards", Holder.keys("Ed25519", 255), SIGNER, NOW.plus(YEAR)).store(),
        "RSA or EC");
  }

  @Test
  void aCertificateOfAnotherKeyIsRefused() {
    assertRefused(
        new Holder(ANNA.name(), Holder.keys("EC", 256), ANNA.chain()).store(), "does not belong");
  }

  @Test
  void aNameCannotStartALine() {
    assertThat(ROOT.certify("Eve\nok Signer", SIGNER).key().signer())
        .isEqualTo("'CN=Eve ok Signer'");
  }

  private static void assertRefused(Content store, String... facts) {
    assertThatThrownBy(() -> SigningKey.open(store, PASSWORD.toCharArray(), null, NOW))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("keys.p12")
        .hasMessageContainingAll(facts)
        .hasMessageNotContaining(PASSWORD);
  }
}
