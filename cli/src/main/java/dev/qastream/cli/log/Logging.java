package dev.qastream.cli.log;

import static dev.qastream.support.settings.GeneralSettings.LOG_FORMAT;
import static dev.qastream.support.settings.GeneralSettings.LOG_LEVEL;
import static dev.qastream.support.settings.GeneralSettings.VERBOSE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.qastream.support.settings.Settings;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.appender.ConsoleAppender;
import org.apache.logging.log4j.core.appender.RollingFileAppender;
import org.apache.logging.log4j.core.appender.rolling.DefaultRolloverStrategy;
import org.apache.logging.log4j.core.appender.rolling.SizeBasedTriggeringPolicy;
import org.apache.logging.log4j.core.config.AbstractConfiguration;
import org.apache.logging.log4j.core.config.ConfigurationSource;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.config.LoggerConfig;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Decides where the log of this process goes. */
public final class Logging {
  private static final String FILE_SIZE = "20MB";
  private static final String OLD_FILES = "4";

  private Logging() {}

  /** Our own warnings on stderr and nothing of the libraries', unless the user asks for more. */
  public static void forCommand(Settings settings) {
    if (settings.get(VERBOSE) || settings.isGiven(LOG_LEVEL)) {
      toStderr(settings);
    } else {
      Configurator.reconfigure(new Plan(settings, Level.WARN, Level.OFF, true, null));
    }
  }

  public static void toStderr(Settings settings) {
    Configurator.reconfigure(new Plan(settings, ours(settings), libraries(settings), true, null));
  }

  /** A rolling file, and with {@code --verbose} stderr as well. */
  public static void toFile(Settings settings, Path file) {
    Configurator.reconfigure(
        new Plan(settings, ours(settings), libraries(settings), settings.get(VERBOSE), file));
  }

  /** Sends what libraries print, and what kills a thread, to the log instead of the terminal. */
  public static void captureStandardStreams() {
    System.setOut(
        new PrintStream(new LoggedStream(LoggerFactory.getLogger("stdout")), true, UTF_8));
    System.setErr(
        new PrintStream(new LoggedStream(LoggerFactory.getLogger("stderr")), true, UTF_8));
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) ->
            LoggerFactory.getLogger(Logging.class).error("A thread died", failure));
  }

  private static Level ours(Settings settings) {
    return Level.valueOf(settings.get(LOG_LEVEL).name());
  }

  /** Libraries stay a level quieter: at DEBUG they print whole requests, credentials included. */
  private static Level libraries(Settings settings) {
    return switch (settings.get(LOG_LEVEL)) {
      case ERROR -> Level.ERROR;
      case WARN, INFO -> Level.WARN;
      case DEBUG -> Level.INFO;
    };
  }

  private static final class Plan extends AbstractConfiguration {
    private final Settings settings;
    private final Level ours;
    private final Level libraries;
    private final boolean stderr;
    private final @Nullable Path file;

    Plan(Settings settings, Level ours, Level libraries, boolean stderr, @Nullable Path file) {
      super(null, ConfigurationSource.NULL_SOURCE);
      this.settings = settings;
      this.ours = ours;
      this.libraries = libraries;
      this.stderr = stderr;
      this.file = file;
    }

    @Override
    protected void doConfigure() {
      LoggerConfig root = getRootLogger();
      root.setLevel(libraries);
      for (Appender appender : appenders()) {
        addAppender(appender);
        root.addAppender(appender, null, null);
      }
      LoggerConfig own = new LoggerConfig("dev.qastream", ours, true);
      own.setParent(root);
      addLogger(own.getName(), own);
    }

    private List<Appender> appenders() {
      LineLayout layout = new LineLayout(settings.get(LOG_FORMAT), !libraries.equals(Level.OFF));
      List<Appender> appenders = new ArrayList<>();
      if (stderr) {
        appenders.add(
            ConsoleAppender.newBuilder()
                .setName("stderr")
                .setTarget(ConsoleAppender.Target.SYSTEM_ERR)
                .setDirect(true)
                .setLayout(layout)
                .build());
      }
      if (file != null) {
        appenders.add(
            RollingFileAppender.newBuilder()
                .setName("file")
                .setConfiguration(this)
                .setLayout(layout)
                .withFileName(file.toString())
                .withFilePattern(file.toString().replace("%", "%%") + ".%i")
                .withPolicy(SizeBasedTriggeringPolicy.createPolicy(FILE_SIZE))
                .withStrategy(
                    DefaultRolloverStrategy.newBuilder()
                        .withConfig(this)
                        .withMax(OLD_FILES)
                        .withFileIndex("min")
                        .build())
                .build());
      }
      return appenders;
    }
  }
}
