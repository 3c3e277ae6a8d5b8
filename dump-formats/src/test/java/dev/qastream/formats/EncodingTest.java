package dev.qastream.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qastream.formats.row.Field;
import dev.qastream.formats.row.Row;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithOrWithoutAMarkWhateverIsDeclared(String charset) throws IOException {
    for (Examples example : Examples.values()) {
      String file = example.file(3).replace("€", "😀");
      for (String mark : List.of("", "\ufeff")) {
        assertThat(Reading.of((mark + file).getBytes(charset)).rows())
            .isEqualTo(Reading.of(file).rows());
      }
    }
  }

  @Test
  void linesMayEndInABareCarriageReturn() throws IOException {
    for (Examples example : Examples.values()) {
      String file = example.file(3).replace("\r\n", "\n");
      assertThat(Reading.of(file.replace('\n', '\r')).rows()).isEqualTo(Reading.of(file).rows());
    }
    String text = "Q: Why is it so?\nIt fails.\n\nA: Because it is.\n\nA: It is not.\n";
    assertThat(Reading.of(text.replace('\n', '\r')).rows())
        .hasSize(3)
        .isEqualTo(Reading.of(text).rows());
  }

  @Test
  void westernTextIsReadAsWindows1252AndSaysSo() throws IOException {
    String file = Examples.CSV.file(3);
    Reading reading = Reading.of(file.getBytes("windows-1252"));

    assertThat(reading.rows()).isEqualTo(Reading.of(file).rows());
    assertThat(reading.source().note()).contains("windows-1252", "--encoding");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251,Почему это так",
    "Shift_JIS,なぜ表示されない",
    "GBK,为什么不行",
    "GBK,椿股幢够",
    "windows-1250,Dlaczego błąd działa"
  })
  void anotherCodePageMustBeDeclaredOrNamed(String charset, String title) throws IOException {
    byte[] csv = ("Id,Title\n1," + title + "\n").getBytes(charset);
    String xml =
        "<?xml version='1.0' encoding='%s'?><row Id='1' PostTypeId='1' Title='%s'/>"
            .formatted(charset, title);
    ReadOptions named = new ReadOptions(Map.of(), null, Charset.forName(charset));

    assertThatThrownBy(() -> Reading.of(csv)).hasMessageContainingAll("line 2", "--encoding");
    assertThat(Reading.of(csv, named, 100).values(Field.TITLE)).containsExactly(title);
    assertThat(Reading.of(xml.getBytes(charset)).values(Field.TITLE)).containsExactly(title);
  }

  @ParameterizedTest
  @ValueSource(strings = {"é", "e"})
  void aStrayByteRejectsItsRowOnly(String letter) throws IOException {
    byte[] file =
        Examples.XML.file(3).replaceAll("[é€]", letter).replace("Why 3", "Wh~ 3").getBytes(UTF_8);
    file[Bytes.find(file, 0, file.length, '~')] = (byte) 0xeb;
    Reading reading = Reading.of(file);

    assertThat(reading.ids()).containsExactly("1", "2");
    assertThat(reading.rejected()).extracting(Row.Rejected::reason).containsExactly(Utf8.INVALID);
  }

  @Test
  void aBinaryFileIsRefusedByName() {
    byte[] noise = new byte[4096];
    new Random(1).nextBytes(noise);

    assertThatThrownBy(() -> Reading.of(noise)).hasMessageContainingAll("input: ", "binary");
  }
}
