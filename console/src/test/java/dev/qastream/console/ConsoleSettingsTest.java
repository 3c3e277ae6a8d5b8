package dev.qastream.console;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qastream.support.UserError;
import dev.qastream.support.settings.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleSettingsTest {
  @ParameterizedTest
  @ValueSource(strings = {"127.0.0.1", "::1", "localhost"})
  void loopbackNeedsNoToken(String host) {
    assertThatCode(() -> ConsoleSettings.check(on(host))).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.7", ""})
  void anotherAddressNeedsATokenOrAnOptOut(String host) {
    Settings withToken = on(host).withText(ConsoleSettings.TOKEN, "open-sesame");
    Settings optedOut = on(host).with(ConsoleSettings.ALLOW_ANONYMOUS, true);

    assertThatThrownBy(() -> ConsoleSettings.check(on(host)))
        .isInstanceOf(UserError.class)
        .hasMessageContainingAll("QASTREAM_CONSOLE_TOKEN", "--console-allow-anonymous");
    assertThatCode(() -> ConsoleSettings.check(withToken)).doesNotThrowAnyException();
    assertThatCode(() -> ConsoleSettings.check(optedOut)).doesNotThrowAnyException();
  }

  private static Settings on(String host) {
    return Settings.defaults().with(ConsoleSettings.HOST, host);
  }
}
