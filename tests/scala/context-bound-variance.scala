// A context bound is a parameter, also where its argument is a variant operator.
abstract class Laws[-Caps[_[+_]]] { def run[F[+_]: Caps]: Int } // ok
abstract class Outlaws[+Caps[_[+_]]] { def run[F[+_]: Caps]: Int } // error: variance-position
