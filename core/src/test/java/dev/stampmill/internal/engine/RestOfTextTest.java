package dev.stampmill.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.Options;
import dev.stampmill.Target;
import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.scan.Failure;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RestOfTextTest {
  private static final List<String> PIECES =
      List.of(
          (" ~ ~ ~ ~\t~\u00a0~+~-~–~:~,~.~_~(~)~[~]~\"~=~/~%2B~%20~&nbsp;~0~2~02~0200~02:00~2019~e9~PM~pm~p.m.~du."
                  + "~下午~Z~z~UTC~gmt~PST~INFO~BC~v. Chr.~nachm.~up~Mon")
              .split("~", -1));

  private static String text(Random random, int mostPieces) {
    StringBuilder text = new StringBuilder();
    for (int count = random.nextInt(mostPieces + 1); count > 0; count--) {
      text.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "en, 0753-04-21 07:41:09, YEAR MONTH DAY HOUR MINUTE SECOND",
    "de, 2022-04-23 07:41, YEAR MONTH DAY HOUR MINUTE",
    "en, 2022-04-23 07:41 GMT, YEAR MONTH DAY HOUR MINUTE OFFSET",
    "en, Feb 11 07:41:09, MONTH DAY HOUR MINUTE SECOND",
    "en, 04-23 07:41:09, MONTH DAY HOUR MINUTE SECOND",
    "hu, 7:41 2022-04-23, YEAR MONTH DAY HOUR MINUTE",
    "en, 1650699669, EPOCH_SECOND"
  })
  void aGlanceClearsOnlyWhatTheFullCheckWould(String locale, String match, String fields) {
    RestOfText rest =
        new RestOfText(Settings.of(Options.parse("locale=" + locale)), Target.INSTANT);
    long read = 0;
    for (String name : fields.split(" ", -1)) {
      read |= Field.valueOf(name).bit();
    }
    Random random = new Random(7);
    Set<String> missed = new TreeSet<>();
    int cleared = 0;
    for (int round = 0; round < 60_000 && missed.size() < 5; round++) {
      String before = round % 2 == 0 ? "" : text(random, 3).stripLeading();
      String line = before + match + (round % 2 == 0 ? text(random, 5) : "");
      byte[] data = Utf8.bytes(line);
      int start = Utf8.bytes(before).length;
      int end = start + match.length();
      if (!before.matches(".*[0-9]") && rest.isOrdinary(data, 0, start, end, data.length, read)) {
        cleared++;
        if (!rest.around(data, 0, start, end, data.length, read).check(true, new Failure())) {
          missed.add(line);
        }
      }
    }

    assertThat(missed).isEmpty();
    assertThat(cleared).isGreaterThan(10_000);
  }
}
