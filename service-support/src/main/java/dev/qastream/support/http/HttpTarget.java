package dev.qastream.support.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.qastream.support.Causes;
import dev.qastream.support.UserError;
import dev.qastream.support.settings.ClusterSettings.HttpLogin;
import dev.qastream.support.settings.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.Base64;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/**
 * A server and what it takes to talk to it.
 *
 * @param url without a trailing slash; may have a path
 * @param sslContext trusts the private CA; null for the JVM's own trust
 * @param userInfo {@code user:password} for basic authentication; null for none
 */
public record HttpTarget(URI url, @Nullable SSLContext sslContext, @Nullable String userInfo) {
  public static HttpTarget plain(URI url) {
    return new HttpTarget(url, null, null);
  }

  public static HttpTarget of(URI url, HttpLogin login, Settings settings) {
    SSLContext trust = settings.get(login.ca()).map(HttpTarget::trusting).orElse(null);
    return new HttpTarget(url, trust, userInfo(login, settings));
  }

  /** The value of the Authorization header; null for none. */
  public @Nullable String authorization() {
    return userInfo == null
        ? null
        : "Basic " + Base64.getEncoder().encodeToString(userInfo.getBytes(UTF_8));
  }

  private static @Nullable String userInfo(HttpLogin login, Settings settings) {
    Optional<String> user = settings.get(login.user());
    Optional<String> password = settings.get(login.password());
    if (user.isEmpty() && password.isEmpty()) {
      return null;
    }
    if (user.isEmpty() || password.isEmpty()) {
      throw UserError.usage(
          "%s and %s (or %s) must be given together"
              .formatted(
                  login.user().flag(),
                  login.password().variable(),
                  login.password().secretFile().flag()));
    }
    return user.get() + ":" + password.get();
  }

  private static SSLContext trusting(Path pem) {
    try (InputStream in = Files.newInputStream(pem)) {
      KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
      store.load(null, null);
      for (Certificate ca : CertificateFactory.getInstance("X.509").generateCertificates(in)) {
        store.setCertificateEntry("ca-" + store.size(), ca);
      }
      if (store.size() == 0) {
        throw new CertificateException("it holds none");
      }
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(store);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, trust.getTrustManagers(), null);
      return context;
    } catch (IOException | GeneralSecurityException e) {
      throw UserError.usage("cannot read PEM certificates from " + pem + ": " + Causes.describe(e));
    }
  }

  /** The address only: the password is a secret. */
  @Override
  public String toString() {
    return url.toString();
  }
}
