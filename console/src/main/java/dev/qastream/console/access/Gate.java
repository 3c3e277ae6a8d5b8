package dev.qastream.console.access;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.Handler;
import io.javalin.http.Header;
import io.javalin.http.UnauthorizedResponse;
import java.util.Set;

/** Runs before every route: sets the security headers, then applies the {@link AccessPolicy}. */
public final class Gate implements Handler {
  /** Probes cannot always send a token. */
  private static final Set<String> OPEN_PATHS = Set.of("/health/live", "/health/ready");

  /** Images from elsewhere are allowed because the page loads one when its reader asks for it. */
  private static final String CONTENT_SECURITY_POLICY =
      String.join(
          "; ",
          "default-src 'none'",
          "script-src 'self'",
          "style-src 'self'",
          "img-src 'self' https:",
          "connect-src 'self'",
          "base-uri 'none'",
          "form-action 'self'",
          "frame-ancestors 'none'",
          "require-trusted-types-for 'script'",
          "trusted-types dompurify");

  private final AccessPolicy policy;

  public Gate(AccessPolicy policy) {
    this.policy = policy;
  }

  @Override
  public void handle(Context http) {
    http.header(Header.CONTENT_SECURITY_POLICY, CONTENT_SECURITY_POLICY)
        .header(Header.X_CONTENT_TYPE_OPTIONS, "nosniff")
        .header(Header.REFERRER_POLICY, "no-referrer")
        .header(Header.CROSS_ORIGIN_RESOURCE_POLICY, "same-origin");
    if (!policy.allowsHost(http.header(Header.HOST))) {
      throw new ForbiddenResponse(
          "The console does not answer under this host name. Use localhost, or add the name to"
              + " --console-allowed-hosts.");
    }
    if (!OPEN_PATHS.contains(http.path())
        && !policy.allowsCredentials(http.header(Header.AUTHORIZATION))) {
      // This makes a browser ask for the token, and send it with each later request.
      http.header(Header.WWW_AUTHENTICATE, "Basic realm=\"qastream\", charset=\"UTF-8\"");
      throw new UnauthorizedResponse(
          "The console needs its token: send 'Authorization: Bearer TOKEN', or give the token as"
              + " the password, with any user name.");
    }
  }
}
