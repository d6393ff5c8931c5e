//! The operations of `scala.compiletime.ops` on constants, with the JVM's arithmetic.

use crate::symbols::Literal::{self, Boolean, Char, Double, Float, Int, Long};

/// `family.name[args]`. There is no result for an operation that is left to the compiler, or that would throw.
pub fn evaluate(family: &str, name: &str, args: &[Literal]) -> Option<Literal> {
    match (family, args) {
        ("any", _) => on_any(name, args),
        ("boolean", _) => on_booleans(name, args),
        ("string", [Literal::String(text), rest @ ..]) => on_string(name, text, rest),
        ("int", &[Int(x)]) => match name {
            "S" => x.checked_add(1).filter(|_| x >= 0).map(Int),
            "ToLong" => Some(Long(x.into())),
            "ToFloat" => Some(Float((x as f32).to_bits())),
            "ToDouble" => Some(Double(f64::from(x).to_bits())),
            "ToString" => on_any(name, args),
            "NumberOfLeadingZeros" => Some(Int(x.leading_zeros().cast_signed())),
            _ => unary(name, x.into()).map(|result| Int(result as i32)),
        },
        ("long", &[Long(x)]) => match name {
            "ToInt" => Some(Int(x as i32)),
            "ToFloat" => Some(Float((x as f32).to_bits())),
            "ToDouble" => Some(Double((x as f64).to_bits())),
            "NumberOfLeadingZeros" => Some(Int(x.leading_zeros().cast_signed())),
            _ => unary(name, x).map(Long),
        },
        ("int", &[Int(x), Int(y)]) => match name {
            ">>>" => Some(Int(x.cast_unsigned().wrapping_shr(y.cast_unsigned()).cast_signed())),
            "<<" | ">>" => binary(name, x.into(), (y & 31).into()).map(|result| Int(result as i32)),
            _ => compare(name, &x, &y).or_else(|| binary(name, x.into(), y.into()).map(|result| Int(result as i32))),
        },
        ("long", &[Long(x), Long(y)]) => compare(name, &x, &y).or_else(|| binary(name, x, y).map(Long)),
        ("float" | "double", _) => on_reals(family == "float", name, args),
        _ => None,
    }
}

fn on_any(name: &str, args: &[Literal]) -> Option<Literal> {
    // Numbers of different classes may be equal, and a float need not equal itself.
    let are_alike =
        |x: &Literal, y: &Literal| x.class() == y.class() && !matches!(x, Literal::Float(_) | Literal::Double(_));
    Some(match (name, args) {
        ("==", [x, y]) if are_alike(x, y) => Boolean(x == y),
        ("!=", [x, y]) if are_alike(x, y) => Boolean(x != y),
        ("ToString", [text @ Literal::String(_)]) => text.clone(),
        ("ToString", [x @ (Int(_) | Boolean(_))]) => Literal::String(x.to_string().into()),
        ("ToString", [Long(x)]) => Literal::String(x.to_string().into()),
        _ => return None,
    })
}

fn on_booleans(name: &str, args: &[Literal]) -> Option<Literal> {
    Some(Boolean(match (name, args) {
        ("!", &[Boolean(x)]) => !x,
        ("^", &[Boolean(x), Boolean(y)]) => x ^ y,
        ("&&", &[Boolean(x), Boolean(y)]) => x && y,
        ("||", &[Boolean(x), Boolean(y)]) => x || y,
        _ => return None,
    }))
}

/// A `Float` is computed as a `Double` and then rounded, which gives the same for each of these operations.
fn on_reals(is_float: bool, name: &str, args: &[Literal]) -> Option<Literal> {
    let widened = |arg: &Literal| match *arg {
        Float(bits) if is_float => Some(f64::from(f32::from_bits(bits))),
        Double(bits) if !is_float => Some(f64::from_bits(bits)),
        _ => None,
    };
    // A result that is no number has no one pattern of bits.
    let real = |is_float: bool, x: f64| {
        (!x.is_nan()).then(|| if is_float { Float((x as f32).to_bits()) } else { Double(x.to_bits()) })
    };
    let result = match (name, &args.iter().map(widened).collect::<Option<Vec<_>>>()?[..]) {
        ("ToInt", &[x]) => return Some(Int(x as i32)),
        ("ToLong", &[x]) => return Some(Long(x as i64)),
        ("ToFloat" | "ToDouble", &[x]) => return real(name == "ToFloat", x),
        ("Abs", &[x]) => x.abs(),
        ("Negate", &[x]) => -x,
        ("+", &[x, y]) => x + y,
        ("-", &[x, y]) => x - y,
        ("*", &[x, y]) => x * y,
        ("/", &[x, y]) => x / y,
        ("%", &[x, y]) => x % y,
        ("Min", &[x, y]) => std::cmp::min_by(x, y, f64::total_cmp),
        ("Max", &[x, y]) => std::cmp::max_by(x, y, f64::total_cmp),
        (_, &[x, y]) => return compare(name, &x, &y),
        _ => return None,
    };
    real(is_float, result)
}

/// A string is a sequence of UTF-16 units.
fn on_string(name: &str, text: &str, rest: &[Literal]) -> Option<Literal> {
    /// No class file has room for a longer constant.
    const MAX_LENGTH: usize = 65_535;
    let units: Vec<_> = text.encode_utf16().collect();
    let index = |at: i32| usize::try_from(at).ok();
    match (name, rest) {
        ("+", [Literal::String(more)]) if text.len() + more.len() <= MAX_LENGTH => {
            Some(Literal::String(format!("{text}{more}").into()))
        }
        ("Length", []) => units.len().try_into().ok().map(Int),
        ("CharAt", &[Int(at)]) => units.get(index(at)?).copied().map(Char),
        ("Substring", &[Int(start), Int(end)]) => {
            Some(Literal::String(String::from_utf16(units.get(index(start)?..index(end)?)?).ok()?.into()))
        }
        (_, [Literal::String(other)]) => compare(name, &units, &other.encode_utf16().collect()),
        _ => None,
    }
}

fn unary(name: &str, x: i64) -> Option<i64> {
    match name {
        "Abs" => Some(x.wrapping_abs()),
        "Negate" => Some(x.wrapping_neg()),
        _ => None,
    }
}

fn binary(name: &str, x: i64, y: i64) -> Option<i64> {
    Some(match name {
        "+" => x.wrapping_add(y),
        "-" => x.wrapping_sub(y),
        "*" => x.wrapping_mul(y),
        "/" if y != 0 => x.wrapping_div(y),
        "%" if y != 0 => x.wrapping_rem(y),
        "<<" => x.wrapping_shl(y as u32),
        ">>" => x.wrapping_shr(y as u32),
        ">>>" => x.cast_unsigned().wrapping_shr(y as u32).cast_signed(),
        "^" => x ^ y,
        "BitwiseAnd" => x & y,
        "BitwiseOr" => x | y,
        "Min" => x.min(y),
        "Max" => x.max(y),
        _ => return None,
    })
}

fn compare<T: PartialOrd>(name: &str, x: &T, y: &T) -> Option<Literal> {
    Some(Boolean(match name {
        "<" => x < y,
        "<=" => x <= y,
        ">" => x > y,
        ">=" => x >= y,
        _ => return None,
    }))
}
