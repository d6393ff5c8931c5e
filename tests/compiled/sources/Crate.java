package depot;

/** Classes within classes. */
public class Crate<A> {
  public class Slot<B> {
    public Slot(A outer, B inner) {}

    public class Tag {
      public Tag(int number) {}

      public A item;
    }
  }

  public class Lid {
    public static class Hinge {}
  }

  public static class Label<A> {
    protected interface Ink {}

    public A text;
  }

  private static class Hidden {}

  public Slot<String>.Tag tag;
  public Crate<String>.Slot<A> other;
  public Label.Ink ink;
  public Crate.Lid.Hinge hinge;
  public Odd$Name odd;

  public static Object locals() {
    class Local {}
    return new Local() {};
  }
}

class Odd$Name {}
