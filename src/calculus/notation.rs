//! How symbols and names are spelled, in a `.fomega` file and in LaTeX. Knows no grammar.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Notation {
    Fomega,
    Latex,
}

/// The words that cannot be names. Those that begin a statement can, since they stand nowhere else.
pub const RESERVED: [&str; 3] = ["Top", "Bot", "forall"];

pub fn starts_name(c: char) -> bool {
    (c.is_alphabetic() || c == '_') && !matches!(c, 'λ' | 'Λ')
}

pub fn continues_name(c: char) -> bool {
    starts_name(c) || c.is_numeric() || c == '\''
}

impl Notation {
    /// The spelling of a piece of punctuation, which is given as in a file.
    pub fn symbol(self, symbol: &'static str) -> &'static str {
        if self == Self::Fomega {
            return symbol;
        }
        match symbol {
            "Top" => r"\top ",
            "Bot" => r"\bot ",
            "*" => "{*}",
            " " => r"\;",
            ".." => r"\mathrel{..}",
            ". " => r".\,",
            " -> " => r" \to ",
            "\\" => r"\lambda ",
            "/\\" => r"\Lambda ",
            "forall " => r"\forall ",
            " <= " => r" \leq ",
            " ⇉ " => r" \rightrightarrows ",
            " ⇇ " => r" \leftleftarrows ",
            " kd" => r"\;\mathsf{kd}",
            "ne " => r"\mathsf{ne}\;",
            "ε" => r"\epsilon ",
            "…" => r"\dots ",
            _ => symbol,
        }
    }

    /// A name that reads back as one word. It must be [printable].
    pub fn name(self, name: &str) -> String {
        let is_plain = name.starts_with(starts_name) && name.chars().all(continues_name) && !RESERVED.contains(&name);
        match self {
            Self::Fomega if is_plain => name.to_owned(),
            Self::Fomega => format!("`{name}`"),
            Self::Latex => format!(r"\textsf{{{}}}", name.chars().map(latex_character).collect::<String>()),
        }
    }
}

/// The nearest name that can stand between backquotes on one line.
pub fn printable(name: &str) -> String {
    match name {
        "" => "X".to_owned(),
        _ => name.chars().map(|c| if c == '`' || c.is_control() { '\'' } else { c }).collect(),
    }
}

/// A string literal.
pub fn quoted(text: &str) -> String {
    let text: String = text.chars().map(|c| if c.is_control() { ' ' } else { c }).collect();
    format!("\"{}\"", text.replace('\\', r"\\").replace('"', "\\\""))
}

fn latex_character(c: char) -> String {
    match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!(r"\{c}"),
        '\\' => r"\textbackslash{}".to_owned(),
        '^' => r"\textasciicircum{}".to_owned(),
        '~' => r"\textasciitilde{}".to_owned(),
        '<' => r"\textless{}".to_owned(),
        '>' => r"\textgreater{}".to_owned(),
        '|' => r"\textbar{}".to_owned(),
        _ if c.is_ascii() && !c.is_control() => c.to_string(),
        // pdfLaTeX stops at a character that its fonts lack.
        _ => format!("[U+{:04X}]", u32::from(c)),
    }
}
