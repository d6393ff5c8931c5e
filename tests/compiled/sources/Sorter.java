package depot;

import java.util.Comparator;

/** Where Scala takes `Object` for `Any`, and where it adds an `Object`. */
public abstract class Sorter<A> implements Comparator<Object> {
  public Object[] all;
  public A[] sorted;

  public static class Using<A, C extends Comparator<? super A>> {}
}
