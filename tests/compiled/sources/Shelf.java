package depot;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Generic signatures, of every shape. */
public abstract class Shelf<A extends Comparable<A>, B> extends Stand implements Iterable<A>, Cloneable {
  public A first;
  protected final List<? extends B> rest = null;
  int[][] grid;
  private long secret;

  public Shelf() {}

  protected <C extends A> Shelf(C seed, int... sizes) {}

  private Shelf(long secret) {}

  public abstract <K extends V, V extends Number & Comparable<V>> Map.Entry<K, ? super V> pair(K key, V[] values)
      throws IOException;

  @SuppressWarnings("rawtypes")
  public abstract List raw(Map<?, ? extends Object> any, Object object);

  @SafeVarargs
  public final <A> void shadow(A... items) {}

  /** The compiler adds a bridge for the narrower result, and a method for the lambda. */
  @Override
  public Shelf<A, B> copy() {
    Runnable task = () -> {};
    return this;
  }
}

class Stand {
  Stand copy() {
    return this;
  }
}
