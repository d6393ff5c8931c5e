//! Draws the library's computed types, beside their results and near misses: operations on tuples and on constants.

use super::super::sketch::{Role, Sketch, sketch};
use super::dice::Dice;
use super::scope::Scope;
use super::types::proper;

pub fn on_tuples(dice: &mut Dice, scope: &Scope) -> Vec<Sketch> {
    let (length, choice, extra) = (1 + dice.below(3), dice.below(14), proper(dice, scope, 0));
    let (place, is_list) = (dice.below(length), dice.chance(30));
    let [items, others] = dice.twins(|dice| (0..length).map(|_| proper(dice, scope, 0)).collect::<Vec<_>>());
    let index = &*place.to_string();
    let of = |items: &[Sketch]| -> (&str, Sketch, Sketch) {
        let (nothing_more, each) =
            (Sketch::from(""), |f: &dyn Fn(&Sketch) -> Sketch| items.iter().map(f).collect::<Vec<_>>());
        let extended = [items, std::slice::from_ref(&extra)].concat();
        match choice {
            0 => ("Head", nothing_more, items[0].clone()),
            1 => ("Tail", nothing_more, tuple(&items[1..])),
            2 => ("Last", nothing_more, items[length - 1].clone()),
            3 => ("Init", nothing_more, tuple(&items[..length - 1])),
            4 => ("Reverse", nothing_more, tuple(&items.iter().rev().cloned().collect::<Vec<_>>())),
            5 => ("Size", nothing_more, sketch!(Type: &*length.to_string())),
            6 => ("Union", nothing_more, separated("(", items, " | ", ")")),
            7 => ("Elem", sketch!(Fixed: ", ", index), items[place].clone()),
            8 => ("Take", sketch!(Fixed: ", ", index), tuple(&items[..place])),
            9 => ("Drop", sketch!(Fixed: ", ", index), tuple(&items[place..])),
            10 => ("Append", sketch!(Fixed: ", ", &extra), tuple(&extended)),
            11 => ("Concat", sketch!(Fixed: ", ", tuple(&extended[length..])), tuple(&extended)),
            12 => ("Map", ", List".into(), tuple(&each(&|item| sketch!(Type: "List[", item, "]")))),
            _ => {
                ("Zip", sketch!(Fixed: ", ", tuple(items)), tuple(&each(&|item| tuple(&[item.clone(), item.clone()]))))
            }
        }
    };
    let ((name, more, result), (.., near)) = (of(&items), of(&others));
    let operand = if is_list { separated("(", &items, " *: ", " *: EmptyTuple)") } else { tuple(&items) };
    vec![sketch!(Type: "Tuple.", name, "[", operand, more, "]"), if dice.chance(50) { result } else { near }]
}

pub fn on_named_tuples(dice: &mut Dice, scope: &Scope) -> Vec<Sketch> {
    let [[a, b], [c, d]] = &dice.twins(|dice| [proper(dice, scope, 0), proper(dice, scope, 0)]);
    let named = |[x, y]: [&str; 2], a: &Sketch, b: &Sketch| sketch!(Type: "(", x, ": ", a, ", ", y, ": ", b, ")");
    let (own, plain) = (named(["p", "q"], a, b), sketch!(Type: "(", c, ", ", d, ")"));
    let applied = |name: &str| sketch!(Type: "NamedTuple.", name, "[", &own, "]");
    match dice.below(8) {
        0 => vec![applied("DropNames"), plain],
        1 => vec![
            applied("Names"),
            sketch!(Type: dice.one_of(&["(\"p\", \"q\")", "(\"q\", \"p\")", "(String, String)"])),
        ],
        2 => vec![applied("Reverse"), named(["q", "p"], d, c)],
        3 => vec![own, sketch!(Type: "NamedTuple.NamedTuple[(\"p\", \"q\"), ", plain, "]")],
        4 => vec![own, plain, sketch!(Type: "NamedTuple.AnyNamedTuple"), sketch!(Type: "Tuple")],
        5 => vec![own, named(dice.one_of(&[["q", "p"], ["p", "r"]]), a, b)],
        _ => vec![own, named(["p", "q"], c, d)],
    }
}

pub fn on_constants(dice: &mut Dice, _: &Scope, suffix: &str) -> Vec<Sketch> {
    let (family, clause, operation, result) = match dice.below(8) {
        0 => {
            let (left, right, result) = (dice.chance(50), dice.chance(50), dice.chance(50));
            ("boolean", "", format!("{left} {} {right}", dice.one_of(&["&&", "||", "^"])), result.to_string())
        }
        1 => {
            let [left, right, result] = [(); 3].map(|()| dice.one_of(&["", "a", "ab"]));
            ("string", "", format!("\"{left}\" + \"{right}\""), format!("\"{left}{result}\""))
        }
        2 => {
            let operation = dice.one_of(&["N + 1", "S[N]", "N * 1", "Max[N, 2]"]);
            let result = dice.one_of(&["N + 1", "1 + N", "N", "Int", "2"]);
            ("int", dice.one_of(&["[N <: Int]", "[N <: 1]", "[N]"]), operation.into(), result.into())
        }
        sort => {
            let (family, mark) = if sort == 3 { ("long", "L") } else { ("int", "") };
            let (operation, value) = arithmetic(dice, mark, 2);
            match dice.below(4) {
                0 => {
                    (family, "", format!("{operation} {} 2{mark}", dice.one_of(&["<", "<=", ">", ">="])), "true".into())
                }
                miss => (family, "", operation, format!("{}{mark}", value + i64::from(miss == 1))),
            }
        }
    };
    let goal = format!("({operation}){}({result})", dice.one_of(&[" =:= ", " <:< "]));
    let probe = sketch!(Fixed: "def probe", clause, " = summon[", &*goal, "]");
    vec![sketch!(Fixed: "object Probe", suffix, " { import scala.compiletime.ops.", family, ".*; ", probe, " }")]
}

/// An expression and its value. `mark` follows each number.
fn arithmetic(dice: &mut Dice, mark: &str, depth: usize) -> (String, i64) {
    if depth == 0 || depth == 1 && dice.chance(50) {
        let number = dice.one_of(&[-7, -1, 0, 1, 2, 3, 5]);
        return (format!("{number}{mark}"), number);
    }
    let ((left, x), (right, y)) = (arithmetic(dice, mark, depth - 1), arithmetic(dice, mark, depth - 1));
    match dice.below(8) {
        0 => (format!("({left} - {right})"), x - y),
        1 => (format!("({left} * {right})"), x * y),
        2 if y != 0 => (format!("({left} / {right})"), x / y),
        3 if y != 0 => (format!("({left} % {right})"), x % y),
        4 => (format!("Min[{left}, {right}]"), x.min(y)),
        5 => (format!("Abs[{left}]"), x.abs()),
        _ => (format!("({left} + {right})"), x + y),
    }
}

fn tuple(items: &[Sketch]) -> Sketch {
    match items {
        [] => sketch!(Type: "EmptyTuple"),
        [only] => sketch!(Type: "Tuple1[", only, "]"),
        _ => separated("(", items, ", ", ")"),
    }
}

fn separated(open: &str, items: &[Sketch], separator: &str, close: &str) -> Sketch {
    let separators = std::iter::once(open).chain(std::iter::repeat(separator));
    let parts = separators.zip(items).flat_map(|(separator, item)| [separator.into(), item.clone()]);
    Sketch::Group(Role::Type, parts.chain([close.into()]).collect())
}
