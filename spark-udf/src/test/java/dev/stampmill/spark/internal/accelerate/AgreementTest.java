package dev.stampmill.spark.internal.accelerate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stampmill.Target;
import dev.stampmill.spark.TestSpark;
import dev.stampmill.spark.internal.sql.ScalaLists;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.BindReferences;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.catalyst.expressions.package$;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;
import org.apache.spark.sql.catalyst.util.TimestampFormatter;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Holds accelerated answers equal to Spark's own, row by row. */
class AgreementTest {
  private static final List<String> COMMON_PATTERNS = DirtyText.COMMON_PATTERNS;
  private static final List<String> FUNCTIONS =
      List.of(
          "to_timestamp",
          "try_to_timestamp",
          "to_date",
          "unix_timestamp",
          "to_unix_timestamp",
          "to_timestamp_ntz");

  /** Spark's formatters follow the active session, which another test may have set to LEGACY. */
  @BeforeProperty
  void activateAFreshSession() {
    TestSpark.session();
  }

  @Property(tries = 1500, seed = "20261221", shrinking = ShrinkingMode.OFF, maxDiscardRatio = 10)
  void sparkReadsEveryRowThatIsTakenAlike(@ForAll long seed, @ForAll boolean wallClock)
      throws Exception {
    DirtyText dirty = new DirtyText(seed);
    String pattern = seed % 8 == 0 ? dirty.oneOf(COMMON_PATTERNS) : dirty.pattern();
    ZoneId zone = DateTimeUtils.getZoneId(dirty.oneOf(DirtyText.ZONES));
    AgreedParser ours =
        AgreedParser.of(pattern, zone, wallClock ? Target.LOCAL_DATE_TIME : Target.INSTANT);
    Assume.that(ours != null);
    TimestampFormatter spark = TimestampFormatter.apply(pattern, zone, true);
    for (String text : dirty.texts(pattern, zone, 250)) {
      long micros = ours.micros(UTF8String.fromString(text));
      if (micros != AgreedParser.DECLINED) {
        assertThat(outcome(() -> wallClock ? spark.parseWithoutTimeZone(text) : spark.parse(text)))
            .as("\"%s\" with \"%s\" in %s", text, pattern, zone)
            .isEqualTo(micros);
      }
    }
  }

  @ParameterizedTest
  @FieldSource("COMMON_PATTERNS")
  void takesEveryCleanRow(String pattern) {
    DirtyText dirty = new DirtyText(1);
    DateTimeFormatter formatter = DateTimeFormatter.ofPattern(pattern, Locale.US);
    for (String name : DirtyText.ZONES) {
      ZoneId zone = DateTimeUtils.getZoneId(name);
      AgreedParser ours = AgreedParser.of(pattern, zone, Target.INSTANT);
      for (int i = 0; i < 50; i++) {
        String text = dirty.clean(formatter, zone);
        assertThat(ours.micros(UTF8String.fromString(text)))
            .as(text)
            .isNotEqualTo(AgreedParser.DECLINED);
      }
    }
  }

  /** Evaluates the optimized expressions directly: a query would end at its first error. */
  @Property(tries = 72, seed = "20261221", shrinking = ShrinkingMode.OFF)
  void valuesAndErrorsAreSparks(@ForAll long seed) {
    DirtyText dirty = new DirtyText(seed);
    String pattern = dirty.oneOf(COMMON_PATTERNS);
    String function = dirty.oneOf(FUNCTIONS);
    String zone = dirty.oneOf(DirtyText.ZONES);
    String policy = dirty.oneOf(List.of("CORRECTED", "EXCEPTION", "LEGACY"));
    SparkSession spark = TestSpark.session();
    spark.conf().set("spark.sql.session.timeZone", zone);
    spark.conf().set("spark.sql.legacy.timeParserPolicy", policy);
    spark.conf().set("spark.sql.ansi.enabled", dirty.oneOf(List.of("true", "false")));
    Expression plain = optimized(spark, function, pattern);
    spark.conf().set(AccelerateRule.SETTING, true);
    Expression fast = optimized(spark, function, pattern);

    assertThat(plain.toString()).doesNotContain("stampmill");
    assertThat(fast.toString().contains("stampmill")).isEqualTo(!policy.equals("LEGACY"));
    assertThat(fast.nullable()).isEqualTo(plain.nullable());
    UnsafeProjection plainCode = UnsafeProjection.create(plain);
    UnsafeProjection fastCode = UnsafeProjection.create(fast);
    List<String> texts = dirty.texts(pattern, DateTimeUtils.getZoneId(zone), 150);
    texts.add(null);
    for (String text : texts) {
      InternalRow row = new GenericInternalRow(new Object[] {UTF8String.fromString(text)});
      assertThat(outcome(() -> fast.eval(row)))
          .as("%s of \"%s\", interpreted", fast, text)
          .isEqualTo(outcome(() -> plain.eval(row)));
      assertThat(outcome(() -> fastCode.apply(row).get(0, fast.dataType())))
          .as("%s of \"%s\", compiled", fast, text)
          .isEqualTo(outcome(() -> plainCode.apply(row).get(0, plain.dataType())));
    }
  }

  /** The call as the optimizer leaves it, reading the first field of a row. */
  private static Expression optimized(SparkSession spark, String function, String pattern) {
    LogicalPlan plan =
        spark
            .createDataFrame(spark.emptyDataFrame().javaRDD(), StructType.fromDDL("text STRING"))
            .select(
                functions.call_function(function, functions.col("text"), functions.lit(pattern)))
            .queryExecution()
            .optimizedPlan();
    Expression call = ((Alias) ScalaLists.toJava(plan.expressions()).get(0)).child();
    return BindReferences.bindReference(
        call, package$.MODULE$.AttributeSeq(plan.children().head().output()), false);
  }

  private static Object outcome(Callable<Object> evaluation) {
    try {
      return evaluation.call();
    } catch (Exception e) {
      return e.toString();
    }
  }
}
