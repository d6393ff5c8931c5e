package depot;

/** Constants and other statics. */
public interface Limits {
  boolean OPEN = true;
  byte LOW = -1;
  short SHELVES = 300;
  char MARK = 'é';
  int COUNT = 6 * 7;
  long WEIGHT = 1L << 40;
  float SHARE = 0.5f;
  double RATE = 1.25;
  String NAME = "a\0📦";
  String COMPUTED = String.valueOf(1);

  int size();

  default boolean isEmpty() {
    return size() == 0;
  }

  static Limits none() {
    return () -> 0;
  }
}
