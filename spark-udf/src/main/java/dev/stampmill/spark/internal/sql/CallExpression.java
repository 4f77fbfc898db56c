package dev.stampmill.spark.internal.sql;

import java.io.Serial;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.Block;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeBlock;
import scala.collection.immutable.Seq;

/**
 * An expression that is a planned call and its arguments. Catalyst expects a Scala case class: the
 * methods of {@code Product} list the constructor's arguments, and equality follows them. It copies
 * by reflection, so a subclass needs a public constructor like this one's.
 */
@SuppressWarnings({"unchecked", "serial"}) // Raised by what Scala's classes declare.
public abstract class CallExpression<C extends Serializable> extends Expression
    implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  protected final C call;
  private final Seq<Expression> arguments;

  protected CallExpression(C call, Seq<Expression> arguments) {
    this.call = call;
    this.arguments = arguments;
  }

  /** Returns the same call on other arguments. */
  protected abstract Expression withArguments(Seq<Expression> others);

  /** Returns Java source as a piece of generated code. */
  public static Block block(String code) {
    return new CodeBlock(ScalaLists.toScala(List.of(code)), ScalaLists.toScala(List.of()));
  }

  @Override
  public Seq<Expression> children() {
    return arguments;
  }

  /** Overrides in Scala 2.12. */
  @SuppressWarnings("MissingOverride")
  public Expression withNewChildrenInternal(scala.collection.IndexedSeq<Expression> children) {
    return withArguments(children.toList());
  }

  /** Overrides in Scala 2.13. */
  @SuppressWarnings("MissingOverride")
  public Expression withNewChildrenInternal(
      scala.collection.immutable.IndexedSeq<Expression> children) {
    return withArguments(children.toList());
  }

  @Override
  public int productArity() {
    return 2;
  }

  @Override
  public Object productElement(int index) {
    return List.of(call, arguments).get(index);
  }

  @Override
  public boolean canEqual(Object other) {
    return getClass().isInstance(other);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof CallExpression<?> expression
        && call.equals(expression.call)
        && arguments.equals(expression.arguments);
  }

  @Override
  public int hashCode() {
    return 31 * call.hashCode() + arguments.hashCode();
  }
}
