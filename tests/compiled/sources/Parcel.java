package depot;

/** The special forms of a class. */
public sealed interface Parcel {
  record Box<A>(A content, int weight) implements Parcel {}

  enum Letter implements Parcel {
    PLAIN,
    URGENT {}
  }

  @interface Fragile {
    int level() default 1;
  }
}
