package dev.stampmill.spark.internal.sql;

import java.util.ArrayList;
import java.util.List;

/** Converts lists with only those methods that Scala 2.12 and 2.13 have in common. */
public final class ScalaLists {
  private ScalaLists() {}

  /** A Scala list, which is a {@code Seq} in the sense of either version. */
  public static <T> scala.collection.immutable.List<T> toScala(List<? extends T> elements) {
    scala.collection.immutable.List<T> list = scala.collection.immutable.List$.MODULE$.empty();
    for (int i = elements.size() - 1; i >= 0; i--) {
      list = new scala.collection.immutable.$colon$colon<>(elements.get(i), list);
    }
    return list;
  }

  /** A Java list of the same elements. */
  public static <T> List<T> toJava(scala.collection.Seq<T> elements) {
    List<T> list = new ArrayList<>();
    for (scala.collection.Iterator<T> each = elements.iterator(); each.hasNext(); ) {
      list.add(each.next());
    }
    return list;
  }
}
