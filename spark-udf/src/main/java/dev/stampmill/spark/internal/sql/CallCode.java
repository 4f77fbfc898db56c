package dev.stampmill.spark.internal.sql;

import dev.stampmill.sql.TextReader;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.Block;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.IntegralType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;

/**
 * Writes the Java that Spark compiles for one call. The pattern and options travel as an object, so
 * no text from the query becomes code.
 */
@SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are no dependency.
final class CallCode {
  private final CodegenContext context;
  private final SparkCall call;
  private final List<Expression> arguments;
  private final DataType type;
  private final ExprCode result;
  private final String evaluation;
  private Block code;

  CallCode(
      CodegenContext context,
      SparkCall call,
      List<Expression> arguments,
      DataType type,
      ExprCode result) {
    this.context = context;
    this.call = call;
    this.arguments = arguments;
    this.type = type;
    this.result = result;
    this.evaluation = context.freshName("stampmill");
    String reference = context.addReferenceObj("call", call, SparkCall.class.getName());
    this.code =
        block("%s %s = %s.evaluation();", SparkEvaluation.class.getName(), evaluation, reference);
  }

  ExprCode generate() {
    add("boolean %s = true;", result.isNull());
    add(
        "%s %s = %s;",
        CodeGenerator.javaType(type), result.value(), CodeGenerator.defaultValue(type, false));
    if (call.evaluation().readsDirectly()) {
      read();
    } else if (call.evaluation().printsDirectly()) {
      ExprCode value = argument(0);
      setResultIf("!" + value.isNull(), evaluation + ".print(" + value.value() + ")");
    } else {
      evaluate();
    }
    return result.copy(code, result.isNull(), result.value());
  }

  private void read() {
    ExprCode text = argument(0);
    if (arguments.size() > TextReader.REFERENCE_POSITION) {
      ExprCode reference = argument(TextReader.REFERENCE_POSITION);
      add("%s.setReference(%s, %s);", evaluation, reference.isNull(), reference.value());
    }
    String bytes = TextBytes.arguments(asString(text, arguments.get(0).dataType()));
    if (type instanceof StructType) {
      setBoxedResult(text.isNull() + " ? null : " + evaluation + ".readRow(" + bytes + ")");
    } else {
      setResultIf(
          "!" + text.isNull() + " && " + evaluation + ".read(" + bytes + ")",
          evaluation + (type instanceof DateType ? ".days()" : ".micros()"));
    }
  }

  /** Returns a variable that holds a string, binary or a number as a string. */
  private String asString(ExprCode text, DataType textType) {
    String value = text.value().toString();
    if (textType instanceof StringType) {
      return value;
    }
    String conversion;
    if (textType instanceof BinaryType) {
      conversion = "UTF8String.fromBytes(%s)".formatted(value);
    } else if (textType instanceof IntegralType) {
      conversion = "%s.numbers().ofWhole(%s)".formatted(evaluation, value);
    } else {
      String number =
          textType instanceof DecimalType
              ? value + ".toJavaBigDecimal()"
              : CodeGenerator.boxedType(textType) + ".valueOf(" + value + ")";
      conversion = "%s.of(%s)".formatted(NumberText.class.getName(), number);
    }
    String string = context.freshName("text");
    add("UTF8String %s = null;", string);
    add("if (!%s) { %s = %s; }", text.isNull(), string, conversion);
    return string;
  }

  private void evaluate() {
    String values = context.freshName("arguments");
    add("Object[] %s = new Object[%s];", values, arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      if (!call.evaluation().isConstant(i)) {
        ExprCode value = argument(i);
        add("if (!%s) { %s[%s] = %s; }", value.isNull(), values, i, value.value());
      }
    }
    setBoxedResult(evaluation + ".evaluate(" + values + ")");
  }

  private void setBoxedResult(String expression) {
    String boxed = context.freshName("result");
    add("Object %s = %s;", boxed, expression);
    setResultIf(boxed + " != null", "(" + CodeGenerator.boxedType(type) + ") " + boxed);
  }

  private void setResultIf(String condition, String value) {
    add("if (%s) { %s = false; %s = %s; }", condition, result.isNull(), result.value(), value);
  }

  private ExprCode argument(int position) {
    ExprCode argument = arguments.get(position).genCode(context);
    code = code.$plus(argument.code());
    return argument;
  }

  private void add(String format, Object... parts) {
    code = code.$plus(block(format, parts));
  }

  private static Block block(String format, Object... parts) {
    return CallExpression.block(format.formatted(parts));
  }
}
