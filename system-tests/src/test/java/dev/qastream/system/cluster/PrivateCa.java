package dev.qastream.system.cluster;

import dev.qastream.system.harness.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/**
 * A certificate authority made for one test, and a certificate from it for 127.0.0.1.
 *
 * @param certificate the authority's, as PEM
 * @param serverStore a PKCS 12 file with the server's key and its chain
 */
record PrivateCa(Path certificate, Path serverStore) {
  static final String STORE_PASSWORD = "store-password";

  static PrivateCa create(Path folder) throws IOException, GeneralSecurityException {
    Path file = Files.createDirectories(folder).resolve("server.p12");
    generate(file, "-alias", "ca", "-dname", "CN=Test CA", "-ext", "bc:c");
    generate(
        file,
        "-alias",
        "server",
        "-dname",
        "CN=server",
        "-signer",
        "ca",
        "-ext",
        "san=ip:127.0.0.1");
    KeyStore store = KeyStore.getInstance(file.toFile(), STORE_PASSWORD.toCharArray());
    String ca = Base64.getMimeEncoder().encodeToString(store.getCertificate("ca").getEncoded());
    Path pem = folder.resolve("ca.pem");
    Files.writeString(pem, "-----BEGIN CERTIFICATE-----\n" + ca + "\n-----END CERTIFICATE-----\n");
    store.deleteEntry("ca");
    try (var out = Files.newOutputStream(file)) {
      store.store(out, STORE_PASSWORD.toCharArray());
    }
    return new PrivateCa(pem, file);
  }

  private static void generate(Path store, String... options) {
    ProcessBuilder keytool =
        Jdk.CURRENT.tool(
            "keytool",
            "-genkeypair",
            "-keyalg",
            "EC",
            "-keystore",
            store,
            "-storepass",
            STORE_PASSWORD);
    keytool.command().addAll(List.of(options));
    Running.start(keytool, store.getParent()).awaitExit().succeeded();
  }

  SSLContext serverContext() throws IOException, GeneralSecurityException {
    char[] password = STORE_PASSWORD.toCharArray();
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(KeyStore.getInstance(serverStore.toFile(), password), password);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), null, null);
    return context;
  }
}
