//! Says what an error of scalac is about. Its headings do not: a wrong arity is a "Syntax Error".

/// In order of how much an error says about the written types of its line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Topic {
    /// Terms, modifiers or syntax
    Terms,
    /// A name that scalac cannot find
    Names,
    /// A relation between types that may be written or inferred. It confirms an error of ours, and contradicts nothing.
    Conformance,
    /// The written types, on which scalacore has a verdict of its own
    Types,
    /// The compiler overflowed its stack and caught that, which is how it finds some cycles.
    Overflow,
}

/// Errors about written types that have no code, or whose code has other uses too.
const TYPE_PHRASES: [&str; 11] = [
    "does not have the same kind",
    "variant type ",
    "variant parameter ",
    "conflicting bounds",
    "conflicting base type",
    "yclic reference involving type",
    "illegal cyclic",
    "does not take type parameters",
    "takes type parameters",
    "issing type parameter",
    "does not conform to",
];

/// `statement` is the code around the error, without comments.
pub fn of(code: Option<u16>, message: &str, statement: &str) -> Topic {
    let says = |phrase| message.contains(phrase);
    match code {
        _ if message.starts_with("Recursion limit exceeded") => Topic::Overflow,
        // MissingIdent, NotAMember
        Some(6 | 8) => Topic::Names,
        // DoesNotConformToBound
        Some(57) if says("inferred type") => Topic::Conformance,
        // WrongNumberOfTypeArgs, UnreducibleApplication, TypeDoesNotTakeParameters, MissingTypeParameterFor,
        // DoesNotConformToBound, CyclicInheritance, IllegalCyclicTypeReference, MissingTypeParameterInTypeApp
        Some(23 | 43 | 53 | 56 | 57 | 110 | 140 | 141) => Topic::Types,
        // OverrideTypeMismatchError, OverrideError
        Some(163 | 164) if says("overriding type ") && !says("modifier") && !says("final member") => Topic::Types,
        Some(163 | 164) if differ_in_type_parameters_alone(message) => Topic::Types,
        // MissingImplicitArgument
        Some(172) if says("Cannot prove that") && asks_for_evidence(statement) => Topic::Types,
        // CyclicReferenceInvolving
        Some(46) | None if TYPE_PHRASES.into_iter().any(says) => Topic::Types,
        // TypeMismatch, overriding nothing, AmbiguousOverload, self types, DoubleDefinition, NoMatchingOverload,
        // NotClassType, members that are not implemented, and what remains of the above
        Some(7 | 37 | 38 | 46 | 51 | 58 | 59 | 120 | 134 | 163 | 164 | 170 | 172 | 231) | None => Topic::Conformance,
        Some(_) => Topic::Terms,
    }
}

/// Whether an error says that a class does not do what its parents demand, which it may if it has lost a member.
pub fn is_about_inheritance(code: Option<u16>, message: &str) -> bool {
    const PHRASES: [&str; 3] = ["needs to be abstract", "object creation impossible", "inherits conflicting instances"];
    matches!(code, Some(37 | 38 | 58 | 59 | 120 | 163 | 164)) || PHRASES.iter().any(|phrase| message.contains(phrase))
}

/// Evidence that a method such as `toMap` asks for is about inferred types.
fn asks_for_evidence(statement: &str) -> bool {
    let has_one_of = |words: [&str; 2]| words.iter().any(|word| statement.contains(word));
    has_one_of(["summon", "implicitly"]) && has_one_of(["<:<", "=:="])
}

/// Of the two method types in the message of a refused override.
fn differ_in_type_parameters_alone(message: &str) -> bool {
    let mut signatures = message.split(" of type [").skip(1).filter_map(|method| {
        let mut depth = 1;
        let (_, rest) = method.split_once(|c| {
            depth += i32::from(c == '[') - i32::from(c == ']');
            depth == 0
        })?;
        rest.split(";\n").next()?.split(" has incompatible type").next()
    });
    let (first, second) = (signatures.next(), signatures.next());
    message.contains("has incompatible type") && first.is_some() && first == second
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn topics_follow_the_message_and_not_the_heading() {
        let cases = [
            (Some(23), "Too many type arguments for Store[F]", "", Topic::Types),
            (None, "covariant type T occurs in invariant position in type Box[T] of method open", "", Topic::Types),
            (Some(164), "error overriding type Pet in trait Home;\n type Pet has incompatible type", "", Topic::Types),
            (Some(164), "error overriding method f in trait A;\n needs `override` modifier", "", Topic::Conformance),
            (Some(172), "Cannot prove that Int <:< Dog.", "summon[Int <:< Dog]", Topic::Types),
            (Some(172), "Cannot prove that Int <:< (K, V).", "List(1).toMap", Topic::Conformance),
            (Some(164), "m of type [F[X]]: Int;\n m of type [F[+X]]: Int has incompatible type", "", Topic::Types),
            (Some(164), "m of type [A]: Int;\n m of type [A]: A has incompatible type", "", Topic::Conformance),
            (Some(7), "Found: String\nRequired: Int", "", Topic::Conformance),
            (Some(6), "Not found: type Missing", "", Topic::Names),
            (Some(18), "expression expected but '}' found", "", Topic::Terms),
            (None, "Recursion limit exceeded.\nMaybe there is an illegal cyclic reference?", "", Topic::Overflow),
        ];
        for (code, message, statement, topic) in cases {
            assert_eq!(of(code, message, statement), topic, "{message}");
        }
    }
}
