//! The classes of tokens on which Scala's rules for line breaks depend. A token is given as it is written.

pub fn is_opening(token: &str) -> bool {
    matches!(token, "(" | "[" | "{")
}

pub fn is_closing(token: &str) -> bool {
    matches!(token, ")" | "]" | "}")
}

/// That of a function or of a case.
pub fn is_arrow(token: &str) -> bool {
    matches!(token, "=>" | "?=>" | "⇒")
}

pub fn is_soft_modifier(token: &str) -> bool {
    matches!(
        token,
        "inline" | "opaque" | "open" | "transparent" | "infix" | "erased" | "tracked" | "into" | "update" | "consume"
    )
}

pub fn is_hard_modifier(token: &str) -> bool {
    matches!(token, "abstract" | "final" | "sealed" | "implicit" | "lazy" | "override" | "private" | "protected")
}

pub fn is_definer(token: &str) -> bool {
    matches!(token, "def" | "val" | "var" | "type" | "given" | "class" | "trait" | "object" | "enum")
}

/// After one of these, a line that is indented less closes no region.
pub fn awaits_rest(token: &str) -> bool {
    matches!(token, "then" | "else" | "do" | "catch" | "finally" | "yield" | "match")
}

pub fn may_open_region(token: &str) -> bool {
    matches!(token, "=" | "<-" | "←" | "=>>" | "with") || is_arrow(token) || awaits_rest(token) || is_control(token)
}

/// An identifier of any sort, or a number.
pub fn is_name(token: &str) -> bool {
    !token.is_empty()
        && !token.starts_with(['(', ')', '[', ']', '{', '}', ',', ';', '.'])
        && !is_keyword(token)
        && !is_literal(token)
}

pub fn is_operator(token: &str) -> bool {
    token.ends_with(|last: char| !last.is_alphanumeric() && last != '_' && last != '$') && is_name(token)
}

pub fn can_end_statement(token: &str) -> bool {
    is_closing(token) || matches!(token, "type" | "given" | "return") || is_literal(token) || is_name(token)
}

pub fn can_start_statement(token: &str) -> bool {
    matches!(token, "@" | "case" | "import" | "export" | "package")
        || can_start_expression(token)
        || is_definer(token)
        || is_hard_modifier(token)
}

pub fn can_start_expression(token: &str) -> bool {
    is_opening(token) || token == "new" || is_control(token) || is_literal(token) || is_name(token)
}

fn is_control(token: &str) -> bool {
    matches!(token, "if" | "while" | "for" | "try" | "throw" | "return")
}

fn is_literal(token: &str) -> bool {
    let is_xml = token.starts_with('<') && token.ends_with('>') && token.contains(char::is_alphabetic);
    token.starts_with(['"', '\'']) || is_xml
}

/// `this`, `null` and their like stand wherever a name can, and count as names.
fn is_keyword(token: &str) -> bool {
    matches!(token, "case" | "extends" | "forSome" | "import" | "export" | "package" | "new")
        || matches!(token, ":" | "<:" | ">:" | "<%" | "#" | "@")
        || may_open_region(token)
        || is_definer(token)
        || is_hard_modifier(token)
}
