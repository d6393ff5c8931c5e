//! Scala's precedence and associativity, for the infix types and patterns that the grammar nests without them.

use crate::syntax::Ident;

/// Groups `first op operand op operand …` with the shunting-yard algorithm.
pub fn group<T>(first: T, rest: impl IntoIterator<Item = (Ident, T)>, mut join: impl FnMut(T, Ident, T) -> T) -> T {
    let mut pending: smallvec::SmallVec<[(T, Ident); 2]> = Default::default();
    let mut right = first;
    for (next, operand) in rest {
        while pending.last().is_some_and(|(_, last)| binds_first(&last.name, &next.name))
            && let Some((left, operator)) = pending.pop()
        {
            right = join(left, operator, right);
        }
        pending.push((right, next));
        right = operand;
    }
    pending.into_iter().rev().fold(right, |right, (left, operator)| join(left, operator, right))
}

/// Whether `a left b right c` is `(a left b) right c`.
fn binds_first(left: &str, right: &str) -> bool {
    precedence(left) > precedence(right) || precedence(left) == precedence(right) && !right.ends_with(':')
}

fn precedence(operator: &str) -> u8 {
    let is_comparison = operator.starts_with('=') || matches!(operator, "<=" | ">=" | "!=");
    match operator.chars().next().unwrap_or('_') {
        _ if operator == "with" => 11,
        first if first.is_alphabetic() || matches!(first, '_' | '$') => 1,
        _ if operator.ends_with('=') && !is_comparison => 0,
        '|' => 2,
        '^' => 3,
        '&' => 4,
        '=' | '!' => 5,
        '<' | '>' => 6,
        ':' => 7,
        '+' | '-' => 8,
        '*' | '/' | '%' => 9,
        _ => 10,
    }
}
