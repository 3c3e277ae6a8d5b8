package dev.qastream.console.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

class AccessPolicyTest {
  private static final AccessPolicy LOCAL = new AccessPolicy("127.0.0.1", true, List.of(), null);
  private static final AccessPolicy GUARDED =
      new AccessPolicy("0.0.0.0", false, List.of(), "s3:crét");

  @ParameterizedTest
  @ValueSource(strings = {"localhost", "LocalHost.:8080", "127.0.0.1:8080", "[::1]", "[::1]:80"})
  void answersUnderTheNamesOfLoopback(String host) {
    assertThat(LOCAL.allowsHost(host)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "a.example", "localhost.a.example", "127.0.0.1.a.example:80", "192.0.2.7"})
  void refusesOtherNamesOnLoopback(String host) {
    assertThat(LOCAL.allowsHost(host)).isFalse();
  }

  @Test
  void withoutATokenAnswersUnderAddressesAndListedNamesOnly() {
    var open = new AccessPolicy("0.0.0.0", false, List.of("Console"), null);

    assertThat(List.of("console:8080", "192.0.2.7:8080", "[2001:db8::7]"))
        .allMatch(open::allowsHost);
    assertThat(open.allowsHost("a.example")).isFalse();
  }

  @Test
  void aTokenStandsInForTheHostCheckUnlessNamesAreListed() {
    var listed = new AccessPolicy("0.0.0.0", false, List.of("console"), "secret");

    assertThat(GUARDED.allowsHost("a.example")).isTrue();
    assertThat(listed.allowsHost("a.example")).isFalse();
  }

  @Test
  void aStarAllowsEveryName() {
    assertThat(new AccessPolicy("::1", true, List.of("*"), null).allowsHost("a.example")).isTrue();
  }

  @Test
  void takesTheTokenAsBearerOrAsPassword() {
    String basic = Base64.getEncoder().encodeToString("anyone:s3:crét".getBytes(UTF_8));

    assertThat(List.of("Bearer s3:crét", "bearer  s3:crét", "Basic " + basic))
        .allMatch(GUARDED::allowsCredentials);
  }

  @ParameterizedTest
  @NullAndEmptySource
  @ValueSource(strings = {"Bearer", "Bearer ", "Bearer s3", "s3:crét", "Basic !", "Digest s3:crét"})
  void refusesAnythingElse(String authorization) {
    assertThat(GUARDED.allowsCredentials(authorization)).isFalse();
  }
}
