package dev.qastream.support.settings;

import dev.qastream.support.Causes;
import dev.qastream.support.UserError;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

/** Reads a Java properties file in UTF-8, with or without a byte order mark. */
public final class PropertiesFile {
  private PropertiesFile() {}

  public static Map<String, String> read(Path file) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(Files.readString(file).replaceFirst("^\\x{FEFF}", "")));
    } catch (NoSuchFileException e) {
      throw UserError.usage("cannot read " + file + ": no such file");
    } catch (CharacterCodingException e) {
      throw UserError.usage("cannot read " + file + ": it is not UTF-8 text");
    } catch (IOException | IllegalArgumentException e) {
      throw UserError.usage("cannot read " + file + ": " + Causes.describe(e));
    }
    Map<String, String> entries = new TreeMap<>();
    properties.stringPropertyNames().forEach(key -> entries.put(key, properties.getProperty(key)));
    return entries;
  }
}
